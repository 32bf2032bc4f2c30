package io.github.opa4j.cli;

import io.github.opa4j.Opa;
import io.github.opa4j.Selectors;
import io.github.opa4j.Settings;
import io.github.opa4j.StepFailure;
import io.github.opa4j.features.runner.RunningApp;
import io.github.opa4j.reports.Inspection;
import io.github.opa4j.support.settings.Keys;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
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

  @Mixin
  AppOptions app = new AppOptions();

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
  SettingOptions settings = new SettingOptions();

  @Override
  public Integer call() throws IOException {
    app.addTo(settings);
    settings.override(Keys.HEADLESS, headed ? false : null);
    Settings inForce = settings.inForce();
    try (RunningApp running = AppOptions.required(inForce).start()) {
      return inspect(at.isEmpty() ? running.url() : running.urlOf(at), inForce);
    }
  }

  private int inspect(String address, Settings inForce) throws IOException {
    try (Opa opa = Opa.start(inForce)) {
      opa.open(address);
      // Counting makes UI5 check sizes first, and some controls show their parts only then.
      opa.findAll(Selectors.css("html")).count();
      BufferedReader keys =
          new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
      do {
        out().print(Inspection.of(opa, words, all));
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
