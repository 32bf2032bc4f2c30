package io.github.opa4j.controls.internal.container;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.Optional;

/** Words why a container cannot be brought to a state. */
public final class ContainerWording implements ProblemWording {
  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    Object what = details.get("what").asObject();
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "noItem" ->
            "it has no " + what + " " + name + "; its " + what + "s are "
                + Words.listed(details.get("items").asStrings());
          case "severalItems" -> details.get("count") + " of its " + what + "s are called " + name;
          case "noBackButton" -> "it shows no back button";
          case "notExpandable" -> "it is not expandable";
          case "noPageHeader" -> "it has no header to expand or collapse";
          case "lastWizardStep" -> "its step " + name + " is the last, so it can only be finished";
          case "notLastWizardStep" -> "its step " + name + " is not the last";
          case "invalidWizardStep" -> "its step " + name + " is not valid, so it shows no button";
          case "noWizardButton" ->
            "it shows no button of its own; press the one that the app has made";
          default -> null;
        });
  }
}
