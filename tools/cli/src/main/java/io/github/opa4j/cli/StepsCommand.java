package io.github.opa4j.cli;

import io.github.opa4j.features.launch.BuiltInSteps;
import picocli.CommandLine.Command;

@Command(name = "steps", description = "Lists the built-in Gherkin steps.")
final class StepsCommand extends Subcommand {

  @Override
  public Integer call() {
    out().println(BuiltInSteps.asText().stripTrailing());
    return Exit.PASSED;
  }
}
