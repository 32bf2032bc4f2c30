package io.github.opa4j.features.internal.glue;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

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

  /** Returns it as Gherkin, with its table's columns aligned. */
  @Override
  public String toString() {
    return keyword
        + text
        + table.stream()
            .map(row -> IntStream.range(0, row.size())
                .mapToObj(at -> ("%-" + width(at) + "s").formatted(escaped(row.get(at))))
                .collect(joining(" | ", "\n  | ", " |")))
            .collect(joining());
  }

  private int width(int column) {
    return table.stream().mapToInt(row -> escaped(row.get(column)).length()).reduce(1, Math::max);
  }

  private static String escaped(String cell) {
    return cell.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n");
  }
}
