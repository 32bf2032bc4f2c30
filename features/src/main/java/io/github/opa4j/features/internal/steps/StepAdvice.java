package io.github.opa4j.features.internal.steps;

import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a step is undefined, or else which built-in step is nearest. */
public final class StepAdvice {
  private static final String CURLY_QUOTES = "[“”„«»]|(?<![\\p{L}\\d])[‘’‚]|[‘’](?![\\p{L}\\d])";
  private static final Map<String, String> SYNONYMS = Map.of(
      "\\b(?:click|tap|push)(?: on)?\\b", "press",
      "\\bshould not\\b|\\bdon't\\b|\\bcannot\\b", "do not",
      "\\b(?:should|can) (?=see)", "",
      "\\bshould be\\b", "is",
      "\\bshould have\\b", "has",
      "\\b(?:items?|entries|row)$", "rows",
      "^the user\\b", "i",
      "\\bpick\\b", "select");

  private record Slip(String cause, UnaryOperator<String> mend) {}

  private static final List<Slip> SLIPS = List.of(
      new Slip(
          "It has curly quotes where straight ones belong.",
          text -> text.replaceAll(CURLY_QUOTES, "\"")),
      new Slip(
          "It has a tab, a non-breaking space or two spaces between its words.",
          text -> outsideQuotes(text, words -> words.replaceAll("(?U)\\s+", " "))),
      new Slip("It has a mark at its end.", text -> text.replaceFirst("\\s*[.,;:!]+$", "")),
      new Slip(
          "Its capitals differ.",
          text -> outsideQuotes(text, words -> words.toLowerCase(Locale.ROOT))
              .replaceFirst("^i ", "I ")));

  private final StepMatcher steps = new StepMatcher();

  /** Takes a step's text, without its keyword. */
  public String on(String text) {
    String mended = text;
    List<String> causes = new ArrayList<>();
    for (Slip slip : SLIPS) {
      String next = slip.mend().apply(mended);
      if (!next.equals(mended)) {
        causes.add(slip.cause());
        mended = next;
      }
      if (!causes.isEmpty() && steps.knows(mended)) {
        return String.join(" ", causes) + " Write:\n  " + mended;
      }
    }
    return hintOn(text, mended) + "The nearest built-in step is:\n  " + nearestTo(mended);
  }

  /** Takes the Cucumber expression that a snippet is made from, which has lost the step's values. */
  public String onExpression(String expression) {
    return on(expression
        .replace("{control}", "the \"…\" control")
        .replace("{string}", "\"…\"")
        .replaceAll("\\{(int|double)}", "1")
        .replaceAll("\\\\([(){/\\\\])", "$1"));
  }

  private static String hintOn(String text, String mended) {
    String unquoted = mended.replaceAll(Grammar.QUOTED, "");
    if (text.replaceAll(Grammar.QUOTED, "").matches("(?s).*(?:" + CURLY_QUOTES + ").*")) {
      return SLIPS.get(0).cause() + " ";
    }
    if (unquoted.contains("\"")) {
      return "A quote is not closed; inside a text, write \\\" for one. ";
    }
    Matcher kind = Pattern.compile("the " + Grammar.QUOTED
            + " (?!view|component|window|frame|of |whose |" + Grammar.KIND + "\\b)(\\p{L}+)")
        .matcher(mended);
    return kind.find()
        ? Words.literal(kind.group(1)) + " is not a kind. The kinds are "
            + String.join(", ", Catalogue.kinds()) + ". "
        : "";
  }

  private static Vocabulary.Entry nearestTo(String text) {
    Map<String, Vocabulary.Entry> byShape = new HashMap<>();
    Vocabulary.entries().forEach(entry -> byShape.putIfAbsent(shapeOf(entry.example()), entry));
    String nearest = Words.nearest(shapeOf(text), byShape.keySet(), 1).get(0);
    return Objects.requireNonNull(byShape.get(nearest));
  }

  /** What is left without values, kinds and places. */
  private static String shapeOf(String text) {
    String shape = text.replaceAll(Grammar.QUOTED, "\"\"")
        .toLowerCase(Locale.ROOT)
        .replaceAll(" in the \"\" (?:view|component)|[.:]", "")
        .replaceAll("\"\" (?:" + Grammar.KIND + "|input)\\b", "\"\" button")
        .replaceAll("\\b\\d+\\b", "1");
    for (Map.Entry<String, String> synonym : SYNONYMS.entrySet()) {
      shape = shape.replaceAll(synonym.getKey(), synonym.getValue());
    }
    return shape;
  }

  private static String outsideQuotes(String text, UnaryOperator<String> change) {
    return Pattern.compile("(" + Grammar.QUOTED + ")|[^\"']+")
        .matcher(text)
        .replaceAll(part -> Matcher.quoteReplacement(
            part.group(1) != null ? part.group() : change.apply(part.group())));
  }
}
