package io.github.opa4j.features.internal.record;

import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.Phrase;
import io.github.opa4j.features.internal.steps.Placeholders;
import io.github.opa4j.support.script.JsModule;
import io.github.opa4j.support.text.JavaText;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a step into the Java that does the same, by the rules in {@code java-statements.txt}. */
final class JavaStatements {
  private static final Pattern SLOT = Pattern.compile("<(\\d?) ?(\\w*)>");
  private static final List<Rule> RULES = JsModule.source(
          JavaStatements.class, "java-statements.txt")
      .lines()
      .filter(line -> line.contains(" => ") && !line.startsWith("#"))
      .map(line -> line.split(" => ", 2))
      .map(halves -> new Rule(patternOf(halves[0].strip()), halves[1]))
      .toList();

  private final JavaTargets targets;
  private final String startPage;
  private final UnaryOperator<String> pathOfFile;

  private record Rule(Pattern step, String java) {}

  /** Takes the expression for the app's address, and what makes a path of an uploaded file's name. */
  JavaStatements(JavaTargets targets, String startPage, UnaryOperator<String> pathOfFile) {
    this.targets = targets;
    this.startPage = startPage;
    this.pathOfFile = pathOfFile;
  }

  private static Pattern patternOf(String step) {
    Map<String, String> parts = Map.of(
        "TEXT", Grammar.QUOTED,
        "ROW", Grammar.ROW,
        "CONTROL", Grammar.CONTROL,
        "FIELD", "(?=the (?:\\S+ )?(?:" + Grammar.QUOTED + " )?field\\b)" + Grammar.CONTROL,
        "TAB", "(?=the (?:\\S+ )?" + Grammar.QUOTED + " (?:tab|step)(?: in |$))" + Grammar.CONTROL,
        "BUTTON", "(?=the (?:\\S+ )?" + Grammar.QUOTED + " (?:button|link)\\b)" + Grammar.CONTROL,
        "PLACES", "(?:" + Grammar.PLACE + ")*");
    return Pattern.compile(Pattern.compile(String.join("|", parts.keySet()))
        .matcher(step)
        .replaceAll(name -> Matcher.quoteReplacement("(" + parts.get(name.group()) + ")")));
  }

  String of(Step step) {
    if (step.isRemark()) {
      // The compiler reads a Unicode escape even in a comment.
      return "// " + step.text().replaceAll("[^ -~]|\\\\", "?");
    }
    for (Rule rule : RULES) {
      Matcher found = rule.step().matcher(step.text());
      if (found.matches()) {
        return SLOT.matcher(rule.java())
                .replaceAll(slot -> Matcher.quoteReplacement(filled(
                    slot.group(2),
                    slot.group(1).isEmpty() ? "" : found.group(Integer.parseInt(slot.group(1))),
                    step)))
            + ";";
      }
    }
    throw new SetupException("The recorder cannot write this step in Java: " + step.firstLine()
        + "\nRecord into a .feature file, or start from a scenario without it.");
  }

  /** A name with a placeholder is known only when the test runs, and is no path on Windows. */
  private String file(String name) {
    return Placeholders.PLACEHOLDER.matcher(name).find()
        ? JavaArguments.expression(name)
        : JavaText.literal(pathOfFile.apply(name));
  }

  private String filled(String form, String words, Step step) {
    List<List<String>> table = step.typed().line().table();
    return switch (form) {
      case "" -> JavaArguments.quoted(words);
      case "plain" -> words;
      case "constant" -> words.toUpperCase(Locale.ROOT).replace("ONTO", "ON");
      case "start" -> startPage;
      case "keys" -> JavaArguments.keys(Grammar.unquoted(words));
      case "file" -> file(Grammar.unquoted(words));
      case "path" -> listed(Arrays.asList(Grammar.unquoted(words).split(" > ", -1)));
      case "kind" -> JavaText.literal(Phrase.chainOf(words).get(0).kind());
      case "texts" -> listed(table.stream().map(row -> row.get(0)).toList());
      case "rows" -> rows(table);
      case "text" -> {
        Matcher text = Pattern.compile(Grammar.QUOTED).matcher(step.text());
        String selector =
            "text(" + (text.find() ? JavaArguments.quoted(text.group()) : "") + ").nth(0)";
        yield targets.find(selector, Phrase.chainOf(words), step.views());
      }
      case "form" ->
        table.stream()
            .map(row -> targets.find(
                    "name(" + JavaArguments.expression(row.get(0)) + ").and(kind(\"field\"))",
                    Phrase.chainOf(words),
                    step.views())
                + ".asType(Field::new).enter(" + JavaArguments.expression(row.get(1)) + ")")
            .collect(Collectors.joining(";\n"));
      case "Pressable" ->
        targets
            .as("Button", Phrase.chainOf(words), step.views())
            .replaceFirst("\\.asType\\(Button::new\\)$", "");
      default -> targets.as(form, Phrase.chainOf(words), step.views());
    };
  }

  private static String listed(List<String> texts) {
    return texts.stream().map(JavaArguments::expression).collect(Collectors.joining(", "));
  }

  private static String rows(List<List<String>> table) {
    return table.stream()
        .skip(1)
        .map(row -> {
          Map<String, String> cells = new LinkedHashMap<>();
          IntStream.range(0, row.size())
              .forEach(at -> cells.put(table.get(0).get(at), row.get(at)));
          return "\n    " + JavaTargets.map(cells);
        })
        .collect(Collectors.joining(",", "List.of(", ")"));
  }
}
