package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Groups failures by what went wrong. */
final class Causes {
  /** Ports, generated IDs and times differ between scenarios that fail alike. */
  private static final Pattern ACCIDENTAL =
      Pattern.compile("(?<=localhost:|127\\.0\\.0\\.1:)\\d+|(?<=__)([a-zA-Z]+)\\d+|[\\d.]+ m?s\\b");

  record Group(String cause, List<Scenario> scenarios) {}

  private Causes() {}

  /**
   * Returns the groups, the largest first.
   *
   * @param withPassed whether the passed scenarios are given too. Then a page error that several
   *     failures and no passed scenario have counts as their cause, whichever step it broke.
   */
  static List<Group> group(List<Scenario> scenarios, boolean withPassed) {
    List<Scenario> failures =
        scenarios.stream().filter(each -> each.status().isFailure()).toList();
    Map<String, Long> suspects = new HashMap<>();
    if (withPassed) {
      failures.forEach(failure -> pageErrors(failure)
          .map(Causes::key)
          .distinct()
          .forEach(error -> suspects.merge(error, 1L, Long::sum)));
      scenarios.stream()
          .filter(each -> each.status() == Status.PASSED)
          .flatMap(Causes::pageErrors)
          .map(Causes::key)
          .forEach(suspects::remove);
    }
    Map<String, Group> groups = new LinkedHashMap<>();
    for (Scenario failure : failures) {
      String cause = pageErrors(failure)
          .filter(error -> suspects.getOrDefault(key(error), 0L) > 1)
          .findFirst()
          .orElseGet(
              () -> Objects.requireNonNullElse(failure.failure(), Failure.of("No cause is known"))
                  .cause());
      groups
          .computeIfAbsent(key(cause), key -> new Group(cause, new ArrayList<>()))
          .scenarios()
          .add(failure);
    }
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.scenarios().size()))
        .toList();
  }

  private static Stream<String> pageErrors(Scenario scenario) {
    return scenario.journal().stream()
        .filter(event -> event.kind().equals("exception")
            || (event.kind().equals("failed_request") && !event.detail().equals("404")))
        .map(event -> event.kind().equals("exception")
            ? "After an uncaught exception: " + event.text().lines().findFirst().orElse("")
            : "After a failed request (" + event.detail() + "): "
                + event.text().replaceFirst("\\?.*", ""))
        .map(text -> Words.shortened(text, 220));
  }

  private static String key(String cause) {
    return ACCIDENTAL.matcher(cause).replaceAll("$1");
  }
}
