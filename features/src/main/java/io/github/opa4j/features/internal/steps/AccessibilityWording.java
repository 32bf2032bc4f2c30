package io.github.opa4j.features.internal.steps;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.Optional;

/** Words why axe-core cannot run. */
public final class AccessibilityWording implements ProblemWording {
  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "noAxeRule" ->
            "axe-core has no rule " + name + "; the nearest are "
                + Words.listed(
                    Words.nearest(name.asString(), details.get("items").asStrings(), 3));
          default -> null;
        });
  }
}
