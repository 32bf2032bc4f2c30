package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Explanation;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The words of a failure.
 *
 * @param steps those that are running, outermost first
 * @param timeout the limit that has run out, if one has
 */
record FailureText(
    Problem problem,
    Wordings.Cause cause,
    Voice voice,
    List<String> steps,
    Optional<Duration> timeout) {
  private static final int MOST_ERRORS = 4;

  Explanation explanation(UnaryOperator<String> mask) {
    String heading =
        "Failed" + timeout.map(limit -> " after " + Words.duration(limit)).orElse("")
            + (steps.isEmpty() ? "" : ": " + steps.get(0));
    return new Explanation(mask.apply(heading), mask.apply(summary()), facts(mask));
  }

  private List<Explanation.Fact> facts(UnaryOperator<String> mask) {
    Value evidence = problem.evidence();
    Facts lines = new Facts(mask)
        .add("While", steps.size() > 1 ? List.of(steps.get(steps.size() - 1)) : List.of())
        .add("Cause", cause.text())
        .add(
            "Strict",
            evidence.get("strict").asBoolean() ? "opa.strict makes this doubt a failure" : "")
        .add("Expected", problem.expected().orElse(""))
        .add("Actual", problem.actual().orElse(""))
        .add("Candidates", funnel(evidence.get("funnel").asList()))
        .add(
            problem.details().get("matches").isList() ? "Matches" : "Nearest",
            problem.candidates().stream()
                .map(each -> ControlText.candidate(each, voice))
                .toList())
        .add(
            "Journal",
            evidence.get("popups").asList().stream().map(FailureText::popup).toList());
    voice.mends(problem).forEach(step -> lines.add("Try", step));
    return lines
        .add("Busy with", BusyText.of(evidence.get("busyWith").asList()))
        .add("Page errors", errors(evidence.get("pageErrors").asStrings()))
        .add("Page", evidence.get("url").asString())
        .add("Screenshot", evidence.get("screenshot").asString())
        .add("Screenshot", evidence.get("screenshotError").asString())
        .toList();
  }

  /** An actual value of several lines, such as a table's, is too long for it. */
  private String summary() {
    if (steps.isEmpty() || cause.standsAlone()) {
      return cause.text();
    }
    return steps.get(0)
        + problem
            .actual()
            .filter(actual -> actual.lines().count() == 1)
            .map(actual -> ", but found " + actual)
            .orElse(": " + cause.text());
  }

  private static String funnel(List<Value> stages) {
    return stages.stream()
        .map(each -> each.get("stage").is("all")
            ? Words.count(each.get("left").asInt(), "control")
            : (each.get("left") + " " + each.get("stage").asString() + " "
                    + each.get("part").asString())
                .strip())
        .collect(Collectors.joining(", "));
  }

  private static String popup(Value popup) {
    return "a " + popup.get("kind").asString() + " has said " + popup.get("text")
        + (popup.get("kind").is("toast") ? "; check it as a toast" : "");
  }

  /** The first error is often the cause of the others, and the latest are nearest to the step. */
  private static List<String> errors(List<String> all) {
    List<String> errors =
        all.stream().map(error -> Words.shortened(error, 200)).distinct().toList();
    int count = errors.size();
    return count <= MOST_ERRORS
        ? errors
        : List.of(
            errors.get(0),
            "… " + (count - 3) + " more …",
            errors.get(count - 2),
            errors.get(count - 1));
  }
}
