package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups failures by what went wrong. */
final class Causes {
  record Group(String cause, List<Scenario> scenarios) {}

  private Causes() {}

  /**
   * Returns the groups, the largest first.
   *
   * @param withPassed whether the passed scenarios are given too. Then a page error that several
   *     failures and no passed scenario have counts as their cause, whichever step it broke.
   */
  static List<Group> group(List<Scenario> scenarios, boolean withPassed) {
    Suspects suspects = new Suspects(scenarios);
    Map<String, Group> groups = new LinkedHashMap<>();
    for (Scenario failure : scenarios) {
      if (failure.status().isFailure()) {
        List<Suspects.Suspect> own = suspects.of(failure);
        String cause = own.stream()
            .filter(each -> withPassed && suspects.isShared(each))
            .map(Suspects.Suspect::text)
            .findFirst()
            .orElseGet(() -> ownCause(failure, own));
        groups
            .computeIfAbsent(Suspects.keyOf(cause), key -> new Group(cause, new ArrayList<>()))
            .scenarios()
            .add(failure);
      }
    }
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.scenarios().size()))
        .toList();
  }

  /** One step can fail in the same words after different errors, which are different causes. */
  private static String ownCause(Scenario scenario, List<Suspects.Suspect> suspects) {
    Failure failure = scenario.failure();
    String cause = failure == null ? "No cause is known" : failure.cause();
    return suspects.isEmpty() ? cause : suspects.get(0).text() + "; " + cause;
  }
}
