package io.github.opa4j.reports.internal.render;

import io.github.opa4j.reports.internal.model.DoubtRow;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Words doubts for the console, the summary and JUnit's XML. */
final class DoubtText {
  private DoubtText() {}

  /** Returns one line for each doubt, with the step as the test has it. */
  static List<String> lines(Scenario scenario) {
    return scenario.doubts().stream()
        .map(doubt -> "In doubt: " + stepOf(doubt, scenario) + doubt.text())
        .toList();
  }

  private static String stepOf(DoubtRow doubt, Scenario scenario) {
    if (doubt.step().isEmpty()) {
      return "";
    }
    return scenario.steps().stream()
            .filter(step -> step.at() <= doubt.at())
            .reduce((earlier, later) -> later)
            .filter(step -> step.source() != null)
            .map(step -> step.source() + ": " + step.title())
            .orElse(doubt.step())
        + ": ";
  }

  /** Returns "" if there is none. */
  static String total(int doubts) {
    return doubts == 0
        ? ""
        : Words.count(doubts, "doubt") + ". With opa.strict, a doubt fails its test.";
  }
}
