package io.github.opa4j.features.internal.gherkin;

import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.gherkin.GherkinDialect;
import io.github.opa4j.features.internal.versions.Changed;
import io.github.opa4j.support.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts the first of Gherkin's errors, which list the grammar's tokens, into plain words. */
final class ParseErrors {
  private static final Pattern ERROR = Pattern.compile("(?m)^\\((\\d+):\\d+\\): (.*)$");

  private ParseErrors() {}

  static FeatureParserException explain(FeatureText text, FeatureParserException original) {
    Matcher error = ERROR.matcher(String.valueOf(original.getMessage()));
    if (!error.find()) {
      return original;
    }
    int line = Integer.parseInt(error.group(1));
    return text.slipAt(line, causeOf(error.group(2), text.line(line), text.dialect));
  }

  private static String causeOf(String error, String line, GherkinDialect dialect) {
    if (error.startsWith("inconsistent cell count")) {
      return "this row has another number of cells than the first. Each cell ends in a |.";
    }
    if (error.startsWith("unexpected end of file")) {
      return error.contains("#DocStringSeparator")
          ? "a doc string is not closed."
          : "the file ends where more must follow, such as the scenario of a tag.";
    }
    if (!error.startsWith("expected:")) {
      return error;
    }
    boolean beforeFeature = error.contains("#FeatureLine");
    return keywordSlip(line, dialect)
        .or(() -> languageOf(
            dialect,
            other -> beforeFeature
                ? other.getFeatureKeywords().stream().anyMatch(word -> line.startsWith(word + ":"))
                : isHeading(line, other) && !isHeading(line, dialect)))
        .orElse(
            beforeFeature
                ? "the file must start with "
                    + quoted(dialect.getFeatureKeywords().get(0) + ":") + "."
                : "this line does not belong here. A step starts with a keyword such as "
                    + quoted(last(dialect.getWhenKeywords()).strip())
                    + ", a table row with |, and a comment with #.");
  }

  /** Says what is wrong with a keyword that is there, but not as Gherkin wants it. */
  static Optional<String> keywordSlip(String line, GherkinDialect dialect) {
    Stream<String> headings = Stream.of(
            dialect.getFeatureKeywords(),
            dialect.getRuleKeywords(),
            dialect.getBackgroundKeywords(),
            dialect.getScenarioOutlineKeywords(),
            dialect.getScenarioKeywords(),
            dialect.getExamplesKeywords())
        .flatMap(List::stream)
        .map(keyword -> keyword + ":");
    return Stream.concat(headings, dialect.getStepKeywords().stream())
        .sorted(Comparator.comparingInt(String::length).reversed())
        .filter(keyword -> line.matches(
            "(?ius)" + Pattern.quote(keyword.replaceFirst("[: ]$", "")) + "(?![\\p{L}\\d]).*"))
        .findFirst()
        .filter(keyword -> !line.startsWith(keyword))
        .map(keyword -> "write the keyword exactly as " + quoted(keyword) + ".");
  }

  static boolean isHeading(String line, GherkinDialect dialect) {
    return Stream.of(
            dialect.getBackgroundKeywords(),
            dialect.getScenarioOutlineKeywords(),
            dialect.getScenarioKeywords())
        .flatMap(List::stream)
        .anyMatch(keyword -> line.startsWith(keyword + ":"));
  }

  /** Says which other languages a keyword belongs to. */
  static Optional<String> languageOf(GherkinDialect own, Predicate<GherkinDialect> hasIt) {
    List<String> headers = Changed.dialects()
        .filter(dialect -> !dialect.getLanguage().equals(own.getLanguage()) && hasIt.test(dialect))
        .map(dialect -> quoted("# language: " + dialect.getLanguage()))
        .sorted()
        .toList();
    return headers.isEmpty()
        ? Optional.empty()
        : Optional.of("this keyword needs the first line " + String.join(" or ", headers) + ".");
  }

  private static String last(List<String> keywords) {
    return keywords.get(keywords.size() - 1);
  }

  private static String quoted(String text) {
    return Words.literal(text);
  }
}
