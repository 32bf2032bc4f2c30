package io.github.opa4j.cli;

import io.github.opa4j.backend.capture.Capture;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "capture",
    description = "Saves a real OData service as files for the mock backend. It only reads.",
    customSynopsis = "opa capture --url SERVICE --out DIR [--rows N] [OPTION...] [SET...]",
    footer = {
      "",
      "To log in, set OPA_CAPTURE_USER and OPA_CAPTURE_PASSWORD, or OPA_CAPTURE_TOKEN (bearer), or",
      "OPA_CAPTURE_COOKIE in the environment."
    },
    sortOptions = false)
final class CaptureCommand extends Subcommand {
  @Option(
      names = "--url",
      paramLabel = "SERVICE",
      required = true,
      description = "The service's root. A query such as ?sap-client=100 goes with each request.")
  String url = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for metadata.xml and mockdata, such as webapp/localService.")
  Path folder = Path.of("");

  @Option(
      names = "--rows",
      paramLabel = "N",
      description =
          "The rows of each set, to which come those that they refer to. Default: ${DEFAULT-VALUE}.")
  int rows = Capture.DEFAULT_ROWS;

  @Option(
      names = "--mask",
      paramLabel = "PROPERTY",
      split = ",",
      description = "Replaces values with stand-ins: Email, or Customers/Email for one set.")
  List<String> masked = new ArrayList<>();

  @Option(
      names = "--annotations",
      paramLabel = "URL",
      description = "An annotation document to save as well.")
  List<String> annotations = new ArrayList<>();

  @Option(names = "--force", description = "Replaces files that exist.")
  boolean force;

  @Parameters(paramLabel = "SET", description = "The entity sets to read. Default: all.")
  List<String> sets = new ArrayList<>();

  Map<String, String> environment = Os.environment();

  @Override
  public Integer call() {
    PrintWriter out = out();
    Capture capture = Capture.of(service())
        .rows(rows)
        .sets(sets)
        .mask(masked.stream().map(String::strip).toList())
        .annotations(annotations)
        .overwrite(force)
        .progress(line -> {
          out.println(line);
          out.flush();
        });
    logIn(capture);
    Capture.Result result = capture.saveTo(folder);
    out.printf(
        "%nSaved %s of %s in %s%s.%n",
        Words.count(result.rows(), "row"),
        Words.count(result.sets(), "entity set"),
        folder,
        result.problems().isEmpty()
            ? ""
            : ", with " + Words.count(result.problems().size(), "problem") + " named above");
    out.println("The files hold real data"
        + (masked.isEmpty() ? ", and nothing is masked" : " in all but the masked properties")
        + ". Look at them before you commit or share them.");
    out.println("Serve them with: opa serve --metadata " + folder.resolve("metadata.xml"));
    return result.sets() == 0 && !result.problems().isEmpty() ? Exit.FAILED : Exit.PASSED;
  }

  /** The parser's own message would repeat a password in the URL. */
  private URI service() {
    try {
      return new URI(url.strip());
    } catch (URISyntaxException e) {
      throw new BadCall("--url is no URL: " + e.getReason());
    }
  }

  private void logIn(Capture capture) {
    if (variable("USER").isEmpty() && variable("PASSWORD").isPresent()) {
      throw new BadCall("OPA_CAPTURE_PASSWORD needs OPA_CAPTURE_USER");
    }
    variable("USER")
        .ifPresent(
            user -> capture.basicAuthentication(user, variable("PASSWORD").orElse("")));
    variable("TOKEN").ifPresent(capture::bearerToken);
    variable("COOKIE").ifPresent(capture::cookies);
  }

  private Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get("OPA_CAPTURE_" + name))
        .filter(value -> !value.isEmpty());
  }
}
