package io.github.opa4j.features.internal.steps;

import io.cucumber.datatable.DataTable;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.support.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a step's data table, with placeholders filled in. An empty cell is an empty text. */
final class Cells {
  private final List<List<String>> lines;

  Cells(DataTable table, Journey journey) {
    Placeholders placeholders = new Placeholders(journey);
    lines = table.cells().stream()
        .map(line -> line.stream()
            .map(cell -> placeholders.expand(Objects.requireNonNullElse(cell, "")))
            .toList())
        .toList();
  }

  /** The lines below the header. There must be one, or a check would hold for anything. */
  List<Map<String, String>> rows() {
    if (lines.size() < 2) {
      throw new IllegalArgumentException(
          "The data table needs a line of column names and at least one row below it.");
    }
    return lines.stream().skip(1).map(line -> zip(lines.get(0), line)).toList();
  }

  /** A name and a value on each line. */
  Map<String, String> pairs() {
    requireWidth(2, "two columns: a name and a value on each line");
    return zip(column(0), column(1));
  }

  /** One text on each line. */
  List<String> texts() {
    requireWidth(1, "one column, with a text on each line");
    return column(0);
  }

  private List<String> column(int index) {
    return lines.stream().map(line -> line.get(index)).toList();
  }

  private void requireWidth(int width, String shape) {
    if (lines.get(0).size() != width) {
      throw new IllegalArgumentException("The data table needs " + shape + ". It has "
          + Words.count(lines.get(0).size(), "column") + ".");
    }
  }

  private static Map<String, String> zip(List<String> names, List<String> values) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (entries.put(names.get(i), values.get(i)) != null) {
        throw new IllegalArgumentException(
            "The data table has " + Words.literal(names.get(i)) + " twice.");
      }
    }
    return entries;
  }
}
