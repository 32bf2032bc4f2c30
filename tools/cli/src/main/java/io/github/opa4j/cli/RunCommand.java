package io.github.opa4j.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs Gherkin journeys against an app, with no Java project.",
    customSynopsis = "opa run (--app DIR | --url URL) [OPTION...] FEATURE...",
    footer = {"", "Exits with 0 if all passed, 1 if one failed, 2 after a bad call or set-up."},
    sortOptions = false)
final class RunCommand extends Subcommand {
  @Parameters(
      paramLabel = "FEATURE",
      arity = "1..*",
      description = "A .feature file, a folder of them, or FILE:LINE for one scenario.")
  List<String> features = new ArrayList<>();

  @Option(
      names = "--app",
      paramLabel = "DIR",
      description = "An app's webapp folder or its project, served with a mock backend.")
  @Nullable
  Path app;

  @Mixin
  DevServerOption devServer = new DevServerOption();

  @Option(names = "--url", paramLabel = "URL", description = "An app that is already running.")
  @Nullable
  String url;

  @Mixin
  JourneyOptions journeys = new JourneyOptions();

  @Override
  public Integer call() {
    if (app != null && url != null) {
      throw new BadCall("Give --app or --url, not both");
    }
    devServer.requireApp(app);
    if (app != null) {
      journeys.useApp(app);
      journeys.settings.override("opa.url", devServer.given);
    } else if (url != null) {
      journeys.useUrl(url);
    }
    return journeys.run(features, out());
  }
}
