package io.github.opa4j.features.internal.advice;

import io.github.opa4j.Value;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.text.Words;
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
            ofItems(text, problem.details()),
            (phrases.isEmpty() ? new PhraseMends(plain, plain, acts).of(problem) : phrases)
                .stream(),
            plain.startsWith("I do not ") ? Stream.<String>empty() : ofValues(text, problem))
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

  /** For an option, column, tab, view or the like, whose problem lists those that there are. */
  private static Stream<String> ofItems(String text, Value details) {
    if (!(details.get("name").asObject() instanceof String name)) {
      return Stream.empty();
    }
    Stream<String> known = details.get("known").asStrings().stream()
        .map(each -> name.contains(".") ? each : each.substring(each.lastIndexOf('.') + 1));
    List<String> items =
        Stream.concat(details.get("items").asStrings().stream(), known).toList();
    return items.contains(name)
        ? Stream.empty()
        : Slips.near(name, items).flatMap(item -> requoted(text, name, item).stream());
  }

  /** Another number is another value, which only the writer can judge. */
  private static Stream<String> ofValues(String text, Problem problem) {
    String expected = problem.expected().orElse("");
    boolean ofRow = expected.startsWith("has the row ");
    List<String> shown = ofRow
        ? problem.evidence().get("texts").asStrings()
        : Words.literalsIn(problem.actual().orElse(""));
    return Words.literalsIn(expected).stream()
        .filter(value -> !shown.contains(value))
        .flatMap(value -> Slips.near(value, shown)
            .filter(other -> !other.endsWith("…") && digitsOf(other).equals(digitsOf(value)))
            .flatMap(other -> requoted(text, value, other).stream()));
  }

  private static String digitsOf(String text) {
    return text.replaceAll("\\D", "");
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
