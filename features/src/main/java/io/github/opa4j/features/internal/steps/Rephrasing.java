package io.github.opa4j.features.internal.steps;

import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the words that people guess into those of the built-in steps, by {@code rephrasings.txt}. */
final class Rephrasing {
  private static final Pattern QUOTED = Pattern.compile("(?<!\\p{L})" + Grammar.QUOTED);
  private static final Pattern NUMBERED = Pattern.compile("\"(\\d+)\"");
  private static final List<Rule> RULES = rules();

  private record Rule(Pattern guess, String replacement) {}

  private Rephrasing() {}

  /** Applies one rule after the other, until the text is known. No rule sees what is quoted. */
  static Optional<String> of(String text, Predicate<String> isKnown) {
    List<String> quotes = new ArrayList<>();
    String words = QUOTED.matcher(text).replaceAll(quote -> {
      quotes.add(quote.group());
      return "\"" + (quotes.size() - 1) + "\"";
    });
    if (NUMBERED.matcher(words).replaceAll("").contains("\"")) {
      return Optional.empty();
    }
    for (Rule rule : RULES) {
      String next = rule.guess().matcher(words).replaceAll(rule.replacement());
      if (!next.equals(words)) {
        words = next;
        String step = NUMBERED
            .matcher(words)
            .replaceAll(
                number -> Matcher.quoteReplacement(quotes.get(Integer.parseInt(number.group(1)))));
        if (isKnown.test(step)) {
          return Optional.of(step);
        }
      }
    }
    return Optional.empty();
  }

  private static List<Rule> rules() {
    try (InputStream in =
        Objects.requireNonNull(Rephrasing.class.getResourceAsStream("rephrasings.txt"))) {
      return TextFiles.decode(in.readAllBytes())
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" +=> ?", 2))
          .map(parts -> new Rule(compiled(parts[0]), parts[1]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Pattern compiled(String guess) {
    return Pattern.compile(guess
        .replace("CONTROL", Grammar.CONTROL)
        .replace("PLACES", "(?:" + Grammar.PLACE + ")*")
        .replace("POSITION", Grammar.POSITION)
        .replace("KIND", Grammar.KIND)
        .replace("TEXT", "\"\\d*\""));
  }
}
