package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.Vocabulary;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps that there are, each as its fixed words and the gaps between them. */
final class StepForms {
  static final Pattern CONTROL = Pattern.compile(Grammar.CONTROL + "(?!\\p{L})");
  static final Pattern TEXT = Pattern.compile(Grammar.QUOTED);
  static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern GAP = Pattern.compile("(?<control>(?=the (?:\\w+ )?\"|the \\w+ row)"
      + CONTROL + ")|(?<text>" + TEXT + ")|\\b" + NUMBER + "\\b");

  enum Kind {
    WORDS,
    CONTROL,
    TEXT,
    NUMBER
  }

  /** Fixed words, or a gap with what the example has in it. */
  record Part(Kind kind, String example) {}

  record Form(String keyword, String example, List<Part> parts) {}

  final List<Form> all;

  /** Takes the patterns of a team's own steps. */
  StepForms(List<String> teams) {
    all = Stream.concat(
            teams.stream().map(pattern -> form("*", exampleOf(pattern))),
            Vocabulary.entries().stream().map(entry -> form(entry.keyword(), entry.example())))
        .toList();
  }

  private static String exampleOf(String pattern) {
    return pattern
        .replaceAll("^\\^|\\$$", "")
        .replace("{control}", "the \"name\" control")
        .replaceAll("\\{(string|opaText)}|\"\\(.*?\\)\"", "\"text\"")
        .replaceAll("\\{(int|long)}|\\(\\\\d\\+\\)", "1")
        .replaceAll("\\{opaScope}|\\(([\\w ]+)\\)|/\\w+", "$1");
  }

  private static Form form(String keyword, String example) {
    List<Part> parts = new ArrayList<>();
    int from = 0;
    for (Matcher gap = GAP.matcher(example); gap.find(); from = gap.end()) {
      parts.add(new Part(Kind.WORDS, example.substring(from, gap.start())));
      Kind kind = gap.group("control") != null
          ? Kind.CONTROL
          : gap.group("text") != null ? Kind.TEXT : Kind.NUMBER;
      parts.add(new Part(kind, gap.group()));
    }
    parts.add(new Part(Kind.WORDS, example.substring(from)));
    return new Form(
        keyword,
        example,
        parts.stream().filter(part -> !part.example().isEmpty()).toList());
  }

  String listing(String wanted) {
    String listing = all.stream()
        .map(form -> "  " + form.keyword() + " " + form.example())
        .filter(line -> Screen.hasAll(line, wanted))
        .collect(Collectors.joining("\n"));
    return listing.isEmpty() ? "No step has " + Words.literal(wanted) + " in it." : listing;
  }
}
