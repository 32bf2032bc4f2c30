package io.github.opa4j.features.internal.qunit;

import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.spi.Explanation;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and words what the page says about a test that has ended. */
final class TestResults {
  private static final int MOST_EXPLAINED = 5;
  private static final int LONGEST_SUMMARY = 200;

  private TestResults() {}

  /** As in QUnit, a todo test must have a failing assertion, and any other must not. */
  static boolean isFailure(Value result) {
    return !result.get("skipped").asBoolean()
        && result.get("todo").asBoolean() == (result.get("failed").asInt() == 0);
  }

  static Instant time(Value millis) {
    return Instant.ofEpochMilli(millis.asDecimal().longValue());
  }

  /** Returns a step for each assertion, which lasts from the one before it. */
  static List<StepRecord> steps(Value result, @Nullable StepFailure ofTest) {
    List<StepRecord> steps = new ArrayList<>();
    Instant last = time(result.get("start"));
    for (Value check : result.get("checks").asList()) {
      Instant time = time(check.get("time"));
      boolean passed = check.get("passed").asBoolean();
      // The report knows the step that a test failed in by their common error.
      boolean isCulprit = ofTest != null && steps.stream().allMatch(step -> step.error() == null);
      steps.add(new StepRecord(
          headline(check),
          null,
          last,
          Duration.between(last, time),
          Map.of(),
          Set.of(),
          List.of(),
          passed ? null : isCulprit ? ofTest : failure(headline(check), check, facts(check))));
      last = time;
    }
    return steps;
  }

  static StepFailure failureOf(Value result, List<Explanation.Fact> advice) {
    if (result.get("todo").asBoolean()) {
      return failure(
          "This todo test has no failing assertion. Make it an ordinary test.", List.of());
    }
    List<Value> failed = result.get("checks").asList().stream()
        .filter(check -> !check.get("passed").asBoolean())
        .limit(MOST_EXPLAINED)
        .toList();
    List<Explanation.Fact> facts = new ArrayList<>(facts(failed.get(0)));
    for (Value check : failed.subList(1, failed.size())) {
      facts.add(new Explanation.Fact("Also failed", headline(check)));
      facts.addAll(facts(check));
    }
    int count = result.get("failed").asInt();
    if (count > failed.size()) {
      facts.add(new Explanation.Fact(
          "In all", count + " of " + result.get("total").asInt() + " assertions failed"));
    }
    facts.addAll(advice);
    facts.addAll(pageErrors(result.get("errors").asList()));
    return failure(headline(failed.get(0)), failed.get(0), facts);
  }

  static List<Explanation.Fact> pageErrors(List<Value> errors) {
    return errors.isEmpty()
        ? List.of()
        : List.of(new Explanation.Fact(
            "Page errors",
            errors.stream()
                .limit(MOST_EXPLAINED)
                .map(error -> Words.shortened(error.get("text").asString(), 2 * LONGEST_SUMMARY))
                .collect(Collectors.joining("\n"))));
  }

  static StepFailure failure(String heading, List<Explanation.Fact> facts) {
    return failure(heading, Value.of(null), facts);
  }

  private static StepFailure failure(String heading, Value check, List<Explanation.Fact> facts) {
    Problem problem = Problem.said(heading);
    String summary = heading;
    if (!check.get("expected").isNull()) {
      String expected = check.get("expected").asString();
      String actual = check.get("actual").asString();
      problem = problem.comparing(expected, actual);
      summary += ": expected " + expected + ", but was " + actual;
    }
    StepFailure failure = StepFailure.of(
        new Explanation(heading, Words.shortened(summary, LONGEST_SUMMARY), facts), problem);
    // Java's frames say nothing about a test in JavaScript.
    failure.setStackTrace(new StackTraceElement[0]);
    return failure;
  }

  private static String headline(Value check) {
    return check
        .get("message")
        .asString()
        .strip()
        .lines()
        .findFirst()
        .orElse(check.get("passed").asBoolean() ? "okay" : "An assertion failed");
  }

  private static List<Explanation.Fact> facts(Value check) {
    String details = check
        .get("message")
        .asString()
        .strip()
        .lines()
        .skip(1)
        .map(String::strip)
        .collect(Collectors.joining("\n"));
    // OPA5 asserts for the test, so the test's own line is in its message.
    String place = check
        .get("source")
        .asString()
        .lines()
        .map(frame -> frame.strip().replaceFirst("^at ", ""))
        .filter(frame -> !frame.matches(".*resources/sap(/ui/(test|thirdparty|qunit)/|-ui-).*"))
        .findFirst()
        .orElse("");
    return Stream.of(
            new Explanation.Fact("Expected", check.get("expected").asString()),
            new Explanation.Fact("Actual", check.get("actual").asString()),
            new Explanation.Fact("Details", details),
            new Explanation.Fact("At", place))
        .filter(fact -> !fact.text().isEmpty())
        .toList();
  }
}
