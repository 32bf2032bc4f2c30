package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.features.internal.prompt.StepForms.Kind;
import io.github.opa4j.features.internal.prompt.StepForms.Part;
import io.github.opa4j.features.internal.steps.Grammar;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Completes a step as far as its next gap, and fills a gap with what is on the screen. */
final class Completions {
  private static final List<String> KEYWORDS = List.of("Given ", "When ", "Then ", "And ");

  /** Kinds that a step is for if its example has them. Any other example stands for any control. */
  private static final List<String> TELLING =
      List.of("field", "checkbox", "table|list|tree", "wizard");

  private final StepForms forms;
  private final List<String> commands;
  private final Supplier<List<Name>> screen;

  Completions(StepForms forms, List<String> commands, Supplier<List<Name>> screen) {
    this.forms = forms;
    this.commands = commands;
    this.screen = screen;
  }

  /** Returns the lines that a typed one may become. */
  List<String> of(String typed) {
    String text = Keywords.without(typed.stripLeading());
    String keyword = typed.substring(0, typed.length() - text.length());
    Stream<String> steps = forms.all.stream()
        .filter(form -> !text.isEmpty() || (!keyword.isBlank() && fits(form, keyword)))
        .flatMap(form -> following(form.parts(), "", text));
    Stream<String> starts = keyword.isBlank()
        ? Stream.concat(KEYWORDS.stream(), commands.stream()).filter(word -> begins(word, text))
        : Stream.empty();
    return Stream.concat(starts, steps).distinct().map(keyword::concat).toList();
  }

  private static boolean fits(StepForms.Form form, String keyword) {
    return form.keyword().equals("*")
        || keyword.strip().equalsIgnoreCase(form.keyword())
        || keyword.strip().matches("(?i)and|but|\\*");
  }

  /** {@code done} has matched the parts before these, and {@code rest} is typed beyond it. */
  private Stream<String> following(List<Part> parts, String done, String rest) {
    if (parts.isEmpty()) {
      return Stream.empty();
    }
    Part part = parts.get(0);
    List<Part> after = parts.subList(1, parts.size());
    if (part.kind() == Kind.WORDS) {
      String words = part.example();
      if (begins(words, rest) && rest.length() < words.length()) {
        return Stream.of(done + words);
      }
      return begins(rest, words)
          ? following(after, done + words, rest.substring(words.length()))
          : Stream.empty();
    }
    Matcher filled = patternOf(part.kind()).matcher(rest);
    Stream<String> beyond = filled.lookingAt()
        ? following(after, done + filled.group(), rest.substring(filled.end()))
        : Stream.empty();
    // Before anything of a step is typed, the whole page would bury the other steps.
    Stream<String> fillings =
        done.isEmpty() && rest.isEmpty() ? Stream.of("the ") : fillings(part, done, rest);
    return Stream.concat(
        fillings
            .filter(each -> begins(each, rest) && each.length() > rest.length())
            .map(done::concat),
        beyond);
  }

  private static Pattern patternOf(Kind gap) {
    return gap == Kind.CONTROL
        ? StepForms.CONTROL
        : gap == Kind.TEXT ? StepForms.TEXT : StepForms.NUMBER;
  }

  private Stream<String> fillings(Part gap, String done, String rest) {
    if (gap.kind() == Kind.CONTROL && (begins("the ", rest) || begins(rest, "the "))) {
      return screen.get().stream()
          // The many minor names come only once a word of theirs has been begun.
          .filter(name -> name.major() || rest.matches(".*\"[^\"]+"))
          .flatMap(name -> Stream.concat(name.byAlias().stream(), Stream.of(name.phrase())))
          .filter(name -> suits(name, gap.example()));
    }
    if (gap.kind() == Kind.TEXT && done.matches(".*( text| shows) ")) {
      return screen.get().stream()
          .map(Name::text)
          .filter(text -> !text.isEmpty())
          .map(Grammar::quoted);
    }
    return gap.kind() == Kind.TEXT && !done.equals("the ") ? Stream.of("\"") : Stream.empty();
  }

  private static boolean suits(String name, String example) {
    String kind = kindOf(example);
    return kind.equals("row")
        ? kindOf(name).equals("row")
        : TELLING.stream().filter(kind::matches).allMatch(kindOf(name)::matches);
  }

  private static String kindOf(String phrase) {
    return phrase
        .replaceAll(Grammar.QUOTED, "")
        .replaceFirst(" +(in the|whose) .*", "")
        .strip()
        .replaceFirst(".* ", "");
  }

  private static boolean begins(String whole, String start) {
    return whole.regionMatches(true, 0, start, 0, start.length());
  }
}
