package io.github.opa4j.features.internal.gherkin;

import io.cucumber.gherkin.GherkinDialect;
import io.github.opa4j.features.internal.steps.Phrase;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.features.internal.versions.Changed;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gherkin takes any line below a heading for a description, also a step with a slip. */
final class LostSteps {
  /** Bullets, numbers and other marks of lists and of Markdown. */
  private static final Pattern MARKS = Pattern.compile(
      "(?iU)^(?:(?:step )?\\(?(?:\\d+(?:\\.\\d+)*[.):]?|[a-z][.)])\\s+|\\d+[.)]|\\[[ x]]|[-–—*+•·◦>_]|\\s)+");

  private final FeatureText text;

  LostSteps(FeatureText text) {
    this.text = text;
  }

  /** Takes the line of a heading, and whether steps could have followed it. */
  void requireNone(int heading, String description, boolean takesSteps) {
    List<String> lines =
        description.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    int number = heading;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      do {
        number++;
      } while (number < text.size() && !text.line(number).equals(line));
      Optional<String> cause = foreignScenario(line, i + 1 < lines.size() ? lines.get(i + 1) : "")
          .or(() -> takesSteps ? aboveTheSteps(line) : outsideScenarios(line));
      if (cause.isPresent()) {
        throw text.slipAt(number, cause.get());
      }
    }
  }

  private Optional<String> foreignScenario(String line, String next) {
    return ParseErrors.languageOf(
            text.dialect,
            dialect -> ParseErrors.isHeading(line, dialect)
                && afterKeyword(next, dialect).findAny().isPresent())
        .map(language -> "this scenario would not run: " + language);
  }

  private Optional<String> aboveTheSteps(String line) {
    String bare = unmarked(line);
    boolean marked = !bare.equals(line);
    if (marked && (opensWithMainKeyword(bare) || isStep(bare, text.dialect, true))) {
      return Optional.of("this step would not run: nothing may stand before its keyword.");
    }
    if (isBuiltIn(bare) || isBuiltIn(bare.replaceFirst("^\\S+\\s+", "")) || isForeign(bare, true)) {
      return Optional.of("this step would not run: "
          + ParseErrors.keywordSlip(bare, text.dialect)
              .orElse("it has no keyword of the file's language."));
    }
    return Optional.empty();
  }

  private Optional<String> outsideScenarios(String line) {
    String bare = unmarked(line);
    return isStep(bare, text.dialect, false) || isForeign(bare, false)
        ? Optional.of("this step would not run, because it is in no scenario. A heading such as "
            + Words.literal(text.dialect.getBackgroundKeywords().get(0) + ":")
            + " needs its capital and its colon.")
        : Optional.empty();
  }

  private static String unmarked(String line) {
    return MARKS.matcher(line).replaceFirst("").replaceFirst("^(\\p{L}+)[*_]+ ", "$1 ");
  }

  /** This finds a team's own steps too. Prose may well begin with "And" or "But". */
  private boolean opensWithMainKeyword(String line) {
    GherkinDialect dialect = text.dialect;
    return Stream.of(
            dialect.getGivenKeywords(), dialect.getWhenKeywords(), dialect.getThenKeywords())
        .flatMap(List::stream)
        .anyMatch(line::startsWith);
  }

  private static boolean isForeign(String line, boolean expected) {
    return Changed.dialects().anyMatch(each -> isStep(line, each, expected));
  }

  /** Where no step is expected, "When the list is empty" is more likely the start of a sentence. */
  private static boolean isStep(String line, GherkinDialect dialect, boolean expected) {
    return afterKeyword(line, dialect)
        .anyMatch(step -> isBuiltIn(step) && (expected || !readsAsProse(step)));
  }

  private static Stream<String> afterKeyword(String line, GherkinDialect dialect) {
    return dialect.getStepKeywords().stream()
        .filter(line::startsWith)
        .map(keyword -> line.substring(keyword.length()));
  }

  private static boolean isBuiltIn(String step) {
    return new StepMatcher().knows(step.strip());
  }

  /** Such as "the list is empty" or "the user opens the app". */
  private static boolean readsAsProse(String step) {
    return !step.contains("\"")
        && (!Phrase.chainOf(step).isEmpty()
            || new StepMatcher().matching(step.strip()).isEmpty());
  }
}
