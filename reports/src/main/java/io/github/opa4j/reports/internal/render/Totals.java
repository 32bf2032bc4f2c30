package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts and times in words. */
public final class Totals {
  private Totals() {}

  /** Returns a text such as "2 failed, 40 passed". */
  public static String of(List<Scenario> scenarios) {
    return ofCounts(scenarios.stream()
        .collect(Collectors.groupingBy(Scenario::status, TreeMap::new, Collectors.counting())));
  }

  static String ofCounts(Map<Status, Long> counts) {
    return counts.isEmpty()
        ? "no scenarios"
        : counts.entrySet().stream()
            .map(count -> count.getValue() + " " + word(count.getKey()))
            .collect(Collectors.joining(", "));
  }

  static long count(List<Scenario> scenarios, Status status) {
    return scenarios.stream().filter(scenario -> scenario.status() == status).count();
  }

  static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  /** Returns its word for a console, where a failure must stand out. */
  static String verdict(Status status) {
    return status.isFailure() ? status.name() : word(status);
  }

  static String time(double millis) {
    long seconds = Math.round(millis / 1000);
    return seconds < 60
        ? String.format(Locale.ROOT, "%.1f s", millis / 1000)
        : seconds / 60 + " min " + seconds % 60 + " s";
  }
}
