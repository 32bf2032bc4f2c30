package io.github.opa4j.cli;

import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.StepFailure;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.reports.internal.page.ControlTable;
import io.github.opa4j.reports.internal.page.ControlTree;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Lists a page's controls, with the best selector for each in Java and Gherkin.",
    customSynopsis = "opa inspect (--app DIR | --url URL) [OPTION...] [WORD...]",
    sortOptions = false)
final class InspectCommand extends Subcommand {
  @Parameters(
      paramLabel = "WORD",
      description = "Only the controls whose type, ID, text or view has all of these.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--app",
      paramLabel = "DIR",
      description = "An app's webapp folder or its project, served with a mock backend.")
  @Nullable
  Path app;

  @Option(names = "--url", paramLabel = "URL", description = "A page that is already served.")
  @Nullable
  String url;

  @Option(
      names = "--at",
      paramLabel = "PAGE",
      description = "A page or hash of the app, as in \"#/detail/1\".")
  String at = "";

  @Option(names = "--all", description = "Also lists layouts and the inner parts of controls.")
  boolean all;

  @Option(names = "--headed", description = "Shows the browser, and lists again at each Enter.")
  boolean headed;

  @Mixin
  DevServerOption devServer = new DevServerOption();

  @Mixin
  SettingOptions settings = new SettingOptions();

  @Override
  public Integer call() throws IOException {
    if (app != null && url != null) {
      throw new BadCall("Give --app or --url, not both");
    }
    devServer.requireApp(app);
    settings.override("opa.url", app != null ? "" : url);
    settings.override("opa.app", app);
    settings.override("opa.headless", headed ? false : null);
    Settings inForce = settings.apply();
    Optional<String> address = inForce.get("opa.url");
    if (address.isPresent()) {
      if (!at.isEmpty() && !at.startsWith("#")) {
        throw new BadCall("With --url, --at takes only a hash: put the page into the URL");
      }
      return inspect(
          at.isEmpty() ? address.get() : address.get().replaceFirst("#.*", "") + at, inForce);
    }
    Path folder = Path.of(inForce
        .get("opa.app")
        .orElseThrow(() -> new BadCall("Name the app: --app DIR or --url URL")));
    MockBackend.Builder builder = MockBackend.builder().app(folder);
    devServer.url().ifPresent(builder::devServer);
    try (MockBackend backend = builder.start()) {
      return inspect(
          at.isEmpty() || at.startsWith("#") ? backend.appUrl() + at : backend.url(at), inForce);
    }
  }

  private int inspect(String address, Settings inForce) throws IOException {
    try (Opa opa = Opa.start(inForce)) {
      opa.open(address);
      BufferedReader keys =
          new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
      do {
        out().print(ControlTable.of(ControlTree.read(opa), words, all));
        if (headed) {
          out()
              .println(
                  "Use the app, then press Enter to list its controls again, or Ctrl+C to stop.");
        }
        out().flush();
      } while (headed && keys.readLine() != null);
      return Exit.PASSED;
    } catch (StepFailure e) {
      throw new BadCall(String.valueOf(e.getMessage()), e);
    }
  }
}
