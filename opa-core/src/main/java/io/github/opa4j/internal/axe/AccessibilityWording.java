package io.github.opa4j.internal.axe;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words what axe-core has found, or why it cannot run. */
public final class AccessibilityWording implements ProblemWording {
  private static final int MOST_PER_RULE = 5;

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value name = details.get("name");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "inaccessible" -> {
            List<Value> rules = details.get("rules").asList();
            yield "it breaks " + Words.count(rules.size(), "rule")
                + rules.stream().map(AccessibilityWording::describe).collect(Collectors.joining());
          }
          case "noAxeRule" ->
            "axe-core has no rule " + name + "; the nearest are "
                + Words.listed(
                    Words.nearest(name.asString(), details.get("items").asStrings(), 3));
          default -> null;
        });
  }

  private static String describe(Value rule) {
    List<Value> culprits = rule.get("culprits").asList();
    StringBuilder text = new StringBuilder("\n  " + rule.get("id").asString() + " ("
        + rule.get("impact").asString() + "): " + rule.get("help").asString());
    culprits.stream()
        .limit(MOST_PER_RULE)
        .forEach(each -> text.append("\n    ").append(each.get("name").asString()));
    if (culprits.size() > MOST_PER_RULE) {
      text.append("\n    and ").append(culprits.size() - MOST_PER_RULE).append(" more");
    }
    return text.toString();
  }
}
