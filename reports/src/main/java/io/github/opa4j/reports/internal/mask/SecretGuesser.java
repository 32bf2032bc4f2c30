package io.github.opa4j.reports.internal.mask;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds passwords in steps. A step that fails or is skipped never types its own, which so stays unknown. */
public final class SecretGuesser {
  private static final String WORD = "(?:passwor[dt]|kennwort|passphrase|secret(?!a))";
  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)++)\"";
  private static final Pattern LABEL =
      Pattern.compile("(?i)[\\w ]{0,20}" + WORD + "(?:input|field)?[:*]?");
  private static final List<Pattern> PHRASES = List.of(
      Pattern.compile("(?i)\\b(?:enter|type)s? " + QUOTED + " in(?:to)? [^\"]*\"?[^\"]*" + WORD),
      Pattern.compile("(?i)\\b" + WORD + " (?:is )?" + QUOTED));

  private SecretGuesser() {}

  public static List<String> inStep(String text) {
    return PHRASES.stream()
        .flatMap(phrase -> phrase.matcher(text).results())
        .map(match -> match.group(1))
        .toList();
  }

  /** Finds the cells under a heading such as "Password", and beside such a label in a table of pairs. */
  public static List<String> inTable(List<List<String>> rows) {
    List<String> secrets = new ArrayList<>();
    for (List<String> row : rows) {
      if (row.size() == 2 && LABEL.matcher(row.get(0)).matches()) {
        secrets.add(row.get(1));
      }
    }
    for (int column = 0; !rows.isEmpty() && column < rows.get(0).size(); column++) {
      if (LABEL.matcher(rows.get(0).get(column)).matches()) {
        for (List<String> row : rows.subList(1, rows.size())) {
          secrets.add(row.get(column));
        }
      }
    }
    return secrets;
  }
}
