package io.github.opa4j.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin
  AppOptions app = new AppOptions();

  @Mixin
  JourneyOptions journeys = new JourneyOptions();

  @Override
  public Integer call() {
    app.addTo(journeys.settings);
    return journeys.run(features, out());
  }
}
