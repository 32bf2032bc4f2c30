package io.github.opa4j.features.internal.advice;

import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.spi.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rewrites a step that has failed, with what the page has in place of what it names. */
final class Mends {
  private static final int MOST = 4;

  private Mends() {}

  /** Takes a step's text, and returns others, the best first. */
  static List<String> of(String text, Problem problem) {
    StepMatcher steps = new StepMatcher();
    Optional<String> builtIn = steps.read(text);
    String plain = builtIn.orElse(text);
    boolean acts =
        steps.matching(plain).stream().noneMatch(entry -> entry.keyword().equals("Then"));
    List<String> phrases = new PhraseMends(text, plain, acts).of(problem);
    return Stream.of(
            asPopup(plain, problem),
            swapped(text, Swap.ofItems(problem.details())),
            (phrases.isEmpty() ? new PhraseMends(plain, plain, acts).of(problem) : phrases)
                .stream(),
            plain.startsWith("I do not ")
                ? Stream.<String>empty()
                : swapped(text, Swap.ofValues(problem)))
        .flatMap(mends -> mends)
        .filter(mend -> !mend.equals(text) && (builtIn.isEmpty() || steps.knows(mend)))
        .distinct()
        .limit(MOST)
        .toList();
  }

  /** A toast has gone by the time that a text is looked for. */
  private static Stream<String> asPopup(String text, Problem problem) {
    return problem.evidence().get("popups").asList().stream()
        .filter(popup -> popup.get("kind").is("toast") && text.startsWith("I see the text "))
        .map(popup -> "I see the toast " + Grammar.quoted(popup.get("text").asString()));
  }

  private static Stream<String> swapped(String text, Stream<Swap> swaps) {
    return swaps.flatMap(swap -> requoted(text, swap.written(), swap.shown()).stream());
  }

  /** Replaces the first quote that is a text, or has it in a menu's path. */
  static Optional<String> requoted(String step, String text, String other) {
    return Pattern.compile(Grammar.QUOTED)
        .matcher(step)
        .results()
        .flatMap(quote -> {
          String whole = Grammar.unquoted(quote.group());
          List<String> path = new ArrayList<>(
              whole.equals(text) ? List.of(whole) : List.of(whole.split(" > ", -1)));
          int index = path.indexOf(text);
          if (index < 0 || other.matches("(?s).*[\\\\\\n].*")) {
            return Stream.empty();
          }
          path.set(index, other);
          return Stream.of(step.substring(0, quote.start())
              + Grammar.quoted(String.join(" > ", path))
              + step.substring(quote.end()));
        })
        .findFirst();
  }
}
