package io.github.opa4j;

import io.github.opa4j.internal.events.StepRecord;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The text of a failure: a heading, and labelled lines beneath it. */
final class Explanation {
  private static final int LABEL_WIDTH = 13;
  private static final int LONGEST_LINE = 400;

  final String cause;
  final List<StepRecord.Box> targets = new ArrayList<>();
  final List<StepRecord.Box> nearMisses = new ArrayList<>();
  private final StringBuilder details = new StringBuilder();

  Explanation(String cause) {
    this.cause = cause;
  }

  Explanation add(String label, String text) {
    return add(label, text.lines().toList());
  }

  Explanation add(String label, List<String> lines) {
    details.append(section(label, lines));
    return this;
  }

  private static String section(String label, List<String> lines) {
    StringBuilder section = new StringBuilder();
    for (String line : lines) {
      String start = section.isEmpty() ? label + ":" : "";
      section.append("\n  ").append(start).append(" ".repeat(LABEL_WIDTH - start.length()));
      section.append(line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line);
    }
    return section.toString();
  }

  /**
   * Returns the whole message.
   *
   * @param steps those that are running, outermost first
   * @param timeout the limit that has run out, if one has
   */
  String format(List<String> steps, Optional<Duration> timeout) {
    String heading =
        "Failed" + timeout.map(limit -> " after " + Words.duration(limit)).orElse("")
            + (steps.isEmpty() ? "" : ": " + steps.get(0));
    List<String> inner = steps.size() > 1 ? List.of(steps.get(steps.size() - 1)) : List.of();
    return heading + section("While", inner) + section("Cause", cause.lines().toList()) + details;
  }
}
