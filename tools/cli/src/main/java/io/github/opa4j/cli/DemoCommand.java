package io.github.opa4j.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "demo",
    description = "Runs the walkthrough app's journeys, and prints where the report is.",
    customSynopsis = "opa demo [OPTION...]",
    sortOptions = false)
final class DemoCommand extends Subcommand {
  @Mixin
  JourneyOptions journeys = new JourneyOptions();

  @Override
  public Integer call() {
    Path checkout = Checkout.find()
        .orElseThrow(() -> new BadCall("The demo is part of opa4j's sources: run ./opa there"));
    journeys.settings.useApp(checkout.resolve("examples/walkthrough"), Optional.empty());
    Path features = checkout.resolve("features/src/test/resources/walkthrough");
    return journeys.run(List.of(features.toString()), out());
  }
}
