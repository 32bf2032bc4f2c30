package io.github.opa4j.features.mutants;

import io.github.opa4j.features.mutants.Mutant.Change;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways to make a step wrong. */
final class Mutations {
  private static final String KIND = "button|link|field|checkbox|text|dialog|table|list|tab|tile";
  private static final String NAMED = "the (?:\\w+ )?\"[^\"]+\" ";
  private static final Pattern TARGET = Pattern.compile(NAMED + "(" + KIND + "|control)\\b(?: in "
      + NAMED + "(?:" + KIND + "|control|view|component)\\b)*");
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*)\"|\\b(\\d+)\\b");
  private static final Pattern FOLLOWS_NAME =
      Pattern.compile(" (" + KIND + "|control|view|component|window|frame|of)\\b");
  private static final Pattern NAMES_IN_ACTIONS =
      Pattern.compile("(row|route|I select|I choose|remove the token) $");
  private static final Map<String, String> OPPOSITES = Map.of(
      "^I see (?!the (?:message box|native alert))", "I do not see ",
      "^I do not see ", "I see ",
      " is (?=(enabled|disabled|editable|checked|selected|busy|focused|empty|expanded)\\b)",
          " is not ",
      " is not (?=[a-z]+\\b[^\"]*$)", " is ",
      "received a request (?!.*with:)", "received 0 requests ",
      "received 0 requests ", "received a request ");

  private final Random random;
  private final List<Mutant> mutants = new ArrayList<>();
  private final Original original;
  private int position;

  private Mutations(Original original, long seed) {
    this.original = original;
    this.random = new Random(seed ^ original.lines().toString().hashCode());
  }

  static List<Mutant> of(Original original, long seed) {
    Mutations all = new Mutations(original, seed);
    for (; all.position < original.lines().size(); all.position++) {
      all.mutate(original.lines().get(all.position));
    }
    return all.mutants.stream().distinct().toList();
  }

  private void mutate(Line line) {
    if (line.isCheck()) {
      OPPOSITES.keySet().stream()
          .sorted()
          .forEach(words -> add(
              Change.NEGATED, line.saying(line.text().replaceFirst(words, OPPOSITES.get(words)))));
      changeTable(line);
    }
    QUOTED.matcher(line.text()).results().forEach(part -> changePart(line, part));
    Matcher target = TARGET.matcher(line.text());
    if (target.find() && !line.isDenial() && !line.text().contains("\"visible\"")) {
      mutants.add(new Mutant(original, position, Change.REMOVED, line, target.group()));
      if (line.text().matches("I (press|enter|type|check|uncheck|select|choose|add|remove) .*")) {
        mutants.add(new Mutant(original, position, Change.DISABLED, line, target.group()));
      }
      String unlike = target.group(1).matches("dialog|table|list") ? "checkbox" : "dialog";
      add(Change.OTHER_KIND, replacing(line, target.start(1), target.end(1), unlike));
    }
  }

  private void changePart(Line line, MatchResult part) {
    if (part.group(2) != null) {
      int number = Integer.parseInt(part.group(2));
      Stream.of(number + 1, Math.max(0, number - 1))
          .filter(other -> line.isCheck())
          .forEach(other ->
              add(Change.OTHER_VALUE, replacing(line, part.start(), part.end(), "" + other)));
      return;
    }
    String text = part.group(1);
    boolean isName = FOLLOWS_NAME.matcher(line.text().substring(part.end())).lookingAt()
        || NAMES_IN_ACTIONS.matcher(line.text().substring(0, part.start())).find();
    if ((isName || line.isCheck()) && !text.contains("{env>") && !text.contains("\\")) {
      // A piece of a text is still contained, and no text at all is refused.
      boolean asPiece = !isName && line.text().contains("contains the text");
      for (String other : variants(text, asPiece)) {
        add(
            isName ? Change.MISSPELT : Change.OTHER_VALUE,
            replacing(line, part.start(1), part.end(1), other));
      }
    }
  }

  private List<String> variants(String text, boolean asPiece) {
    List<UnaryOperator<String>> slips = new ArrayList<>(List.of(
        this::withOtherCharacter,
        this::withSwappedCharacters,
        Mutations::inOtherCase,
        each -> each + "s"));
    if (!asPiece) {
      slips.add(each -> each.substring(0, Math.max(0, each.length() - 1)));
    }
    Collections.shuffle(slips, random);
    return text.isEmpty() || text.contains("{")
        ? List.of(text.replaceFirst("}|$", "x$0"))
        : slips.stream()
            .map(slip -> slip.apply(text))
            .filter(each -> !each.isBlank() && !each.strip().equals(text))
            .limit(3)
            .toList();
  }

  private String withOtherCharacter(String text) {
    int at = random.nextInt(text.length());
    char old = text.charAt(at);
    char other =
        Character.isDigit(old) ? (char) ('0' + (old - '0' + 1) % 10) : old == 'q' ? 'z' : 'q';
    return text.substring(0, at) + other + text.substring(at + 1);
  }

  private String withSwappedCharacters(String text) {
    int at = random.nextInt(Math.max(1, text.length() - 1));
    return text.length() < 2
        ? text
        : text.substring(0, at) + text.charAt(at + 1) + text.charAt(at) + text.substring(at + 2);
  }

  /** Not the first letter, which would often turn a label into its control's ID. */
  private static String inOtherCase(String text) {
    int at = text.length() - 1;
    String last = text.substring(at);
    String lower = last.toLowerCase(Locale.ROOT);
    return text.substring(0, at) + (last.equals(lower) ? last.toUpperCase(Locale.ROOT) : lower);
  }

  private void changeTable(Line line) {
    List<List<String>> table = line.table();
    boolean hasHeader = line.text().matches(".*(contains|has these).*");
    for (int row = hasHeader ? 1 : 0; row < table.size(); row++) {
      int column =
          hasHeader ? random.nextInt(table.get(row).size()) : table.get(row).size() - 1;
      List<String> cells = new ArrayList<>(table.get(row));
      cells.set(column, cells.get(column).isEmpty() ? "x" : withOtherCharacter(cells.get(column)));
      List<List<String>> changed = new ArrayList<>(table);
      changed.set(row, cells);
      add(Change.OTHER_VALUE, line.with(changed));
    }
    if (line.text().matches(".*(exactly|in this order|offers|groups).*")
        && table.size() > (hasHeader ? 2 : 1)) {
      List<List<String>> swapped = new ArrayList<>(table);
      Collections.swap(swapped, table.size() - 2, table.size() - 1);
      add(Change.OTHER_VALUE, line.with(swapped));
      if (!line.text().contains("in this order")) {
        add(Change.OTHER_VALUE, line.with(table.subList(0, table.size() - 1)));
      }
    }
  }

  private static Line replacing(Line line, int start, int end, String other) {
    return line.saying(line.text().substring(0, start) + other + line.text().substring(end));
  }

  private void add(Change change, Line line) {
    if (!line.equals(original.lines().get(position))) {
      mutants.add(new Mutant(original, position, change, line, ""));
    }
  }
}
