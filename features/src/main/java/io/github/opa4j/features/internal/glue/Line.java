package io.github.opa4j.features.internal.glue;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A step as its writer has typed it.
 *
 * @param keyword ends in a space where its language has one
 * @param table its data table, which may have no rows
 */
public record Line(String keyword, String text, List<List<String>> table) {
  public Line(String keyword, String text) {
    this(keyword, text, List.of());
  }

  /** Returns another first line with the same keyword. */
  public Line saying(String other) {
    return new Line(keyword, other);
  }

  /** Returns it as Gherkin. */
  @Override
  public String toString() {
    return keyword
        + text
        + table.stream()
            .map(row -> row.stream().map(Line::escaped).collect(joining(" | ", "\n  | ", " |")))
            .collect(joining());
  }

  private static String escaped(String cell) {
    return cell.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n");
  }
}
