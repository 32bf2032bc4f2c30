package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Explanation;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
  private static final Pattern EXCEPTION =
      Pattern.compile("^uncaught exception: \\w*Error: (.{20,}?)(?: \\([^()]*\\))?$");

  Explanation explanation(UnaryOperator<String> mask) {
    String heading =
        "Failed" + timeout.map(limit -> " after " + Words.duration(limit)).orElse("")
            + (steps.isEmpty() ? occasion() : ": " + steps.get(0));
    return new Explanation(mask.apply(heading), mask.apply(summary()), facts(mask));
  }

  /** Says what has failed where no step has. */
  private String occasion() {
    return problem.evidence().get("strict").asBoolean() ? ": the test may have tested nothing" : "";
  }

  private List<Explanation.Fact> facts(UnaryOperator<String> mask) {
    Value evidence = problem.evidence();
    List<String> mends = voice.mends(problem);
    String expected = problem.expected().orElse("");
    String inner = steps.size() > 1 ? steps.get(steps.size() - 1) : "";
    String claim = inner.replaceFirst("^wait until ", "");
    Facts lines = new Facts(mask)
        .add("While", ends(inner, expected) || ends(outermost(), claim) ? "" : inner)
        .add("Cause", isPlainMismatch() ? "" : cause.text())
        .add(
            "Strict",
            evidence.get("strict").asBoolean() ? "opa.strict makes this doubt a failure" : "")
        .add("Missing", evidence.get("missing").asString())
        .add("Cure", evidence.get("cure").asString())
        .add("Expected", isPlainMismatch() && ends(outermost(), expected) ? "" : expected)
        .add("Actual", problem.actual().orElse(""))
        .add(
            "Candidates", voice.knowsSelectors() ? funnel(evidence.get("funnel").asList()) : "")
        .add(
            problem.details().get("matches").isList() ? "Matches" : "Nearest",
            problem.candidates().stream()
                .filter(each -> mends.isEmpty() || isHiddenMatch(each))
                .map(each -> ControlText.candidate(each, voice))
                .toList())
        .add(
            "In reach",
            mends.isEmpty()
                ? evidence.get("reachable").asList().stream()
                    .map(voice::describe)
                    .toList()
                : List.of())
        .add("Message box", messageBoxes())
        .add(
            "Journal",
            evidence.get("popups").asList().stream().map(FailureText::popup).toList());
    mends.forEach(step -> lines.add("Try", step));
    return lines
        .add("Busy with", BusyText.of(evidence.get("busyWith").asList()))
        .add("Page errors", errors(evidence.get("pageErrors").asStrings()))
        .add("Page", evidence.get("url").asString())
        .add("Screenshot", evidence.get("screenshot").asString())
        .add("Screenshot", evidence.get("screenshotError").asString())
        .toList();
  }

  private String outermost() {
    return steps.isEmpty() ? "" : steps.get(0);
  }

  private static boolean ends(String line, String part) {
    return !part.isEmpty() && line.endsWith(part);
  }

  /** Its expected and actual values say all that there is to say. */
  private boolean isPlainMismatch() {
    return problem.kind().equals("mismatch")
        && problem.actual().isPresent()
        && problem.evidence().get("busyWith").asList().isEmpty();
  }

  private static boolean isHiddenMatch(Value candidate) {
    return !candidate.get("hidden").isNull() && candidate.get("matcher").isNull();
  }

  private List<String> messageBoxes() {
    String told = outermost() + problem.actual().orElse("");
    return problem.evidence().get("messageBoxes").asList().stream()
        .filter(box -> !told.contains(box.get("text").toString()))
        .map(box -> (box.get("title").asString().isEmpty() ? "one" : box.get("title"))
            + " is open, and says " + box.get("text"))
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

  /** Takes the gravest first. UI5 logs many an exception again, in words of its own. */
  private static List<String> errors(List<String> all) {
    List<String> errors = new ArrayList<>();
    List<String> gists = new ArrayList<>();
    for (String error : all) {
      String line = Words.shortened(error, 200);
      if (!errors.contains(line) && gists.stream().noneMatch(error::contains)) {
        errors.add(line);
        EXCEPTION.matcher(error).results().forEach(found -> gists.add(found.group(1)));
      }
    }
    int shown = errors.size() <= MOST_ERRORS ? errors.size() : MOST_ERRORS - 1;
    return shown == errors.size()
        ? errors
        : Stream.concat(
                errors.stream().limit(shown), Stream.of("… " + (errors.size() - shown) + " more …"))
            .toList();
  }
}
