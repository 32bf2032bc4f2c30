package io.github.opa4j.features.internal.advice;

import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.StepMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a step is not defined, and mends its words. */
public final class StepAdvice {
  private static final String CURLY_QUOTES = "[“”„«»]|(?<![\\p{L}\\d])[‘’‚]|[‘’](?![\\p{L}\\d])";
  private static final Pattern UNKNOWN_KIND = Pattern.compile("(the (?:\\w+ )?" + Grammar.QUOTED
      + " )(?!(?:view|component|window|frame|of|whose|row|key|is|in|into|has|shows|contains|"
      + Grammar.KIND + ")\\b)(\\p{L}+)");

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
              .replaceFirst("^i ", "I ")),
      new Slip("A word is misspelt.", text -> outsideQuotes(text, LikeSteps::respelt)),
      new Slip(
          "It has a word that is not a kind.",
          text -> UNKNOWN_KIND.matcher(text).replaceAll("$1control")),
      new Slip(
          "A name needs quotes.",
          text -> outsideQuotes(
              text,
              words -> words
                  .replaceAll(
                      "\\bthe (?!first |last |\\d|row |text |" + Grammar.KIND
                          + "\\b)((?:(?!the )[\\p{L}\\d]+ ){1,3}?)(?=" + Grammar.KIND + "\\b)",
                      "the \"$1\" ")
                  .replace(" \" ", "\" "))));

  private final StepMatcher steps;

  public StepAdvice(StepMatcher steps) {
    this.steps = steps;
  }

  public Advice on(Line line) {
    String mended = line.text();
    List<String> causes = new ArrayList<>();
    for (Slip slip : SLIPS) {
      // One slip alone is likelier than all that came before it.
      String alone = slip.mend().apply(line.text());
      if (!alone.equals(line.text()) && steps.knows(alone)) {
        return new Advice(slip.cause(), List.of(line.saying(alone).toString()));
      }
      String next = slip.mend().apply(mended);
      if (!next.equals(mended)) {
        causes.add(slip.cause());
        mended = next;
        if (steps.knows(mended)) {
          return new Advice(
              String.join(" ", causes), List.of(line.saying(mended).toString()));
        }
      }
    }
    String text = line.text().replaceAll(CURLY_QUOTES, "\"");
    if (text.replaceAll(Grammar.QUOTED, "").contains("\"")) {
      return new Advice("A quote is not closed; inside a text, write \\\" for one.", List.of());
    }
    LikeSteps like = new LikeSteps(text);
    return like.refilled()
        .filter(steps::knows)
        .findFirst()
        .map(step -> new Advice("", List.of(line.saying(step).toString())))
        .orElseGet(() -> new Advice(listing(like.forms()), List.of()));
  }

  private static String listing(List<String> forms) {
    return forms.isEmpty()
        ? "\"opa steps\" lists the built-in ones, and your own go into a class of the glue."
        : "These are like it:\n  " + String.join("\n  ", forms);
  }

  private static String outsideQuotes(String text, UnaryOperator<String> change) {
    return Pattern.compile("(" + Grammar.QUOTED + ")|[^\"']+")
        .matcher(text)
        .replaceAll(part -> Matcher.quoteReplacement(
            part.group(1) != null ? part.group() : change.apply(part.group())));
  }
}
