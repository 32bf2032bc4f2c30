package io.github.opa4j.features.mutants;

import java.util.List;
import java.util.stream.Collectors;

/** A step with its data table. */
record Line(boolean isCheck, String text, List<List<String>> table) {
  Line saying(String other) {
    return new Line(isCheck, other, table);
  }

  Line with(List<List<String>> other) {
    return new Line(isCheck, text, other);
  }

  boolean isDenial() {
    return text.startsWith("I do not see");
  }

  String asGherkin() {
    return "    * " + text + "\n"
        + table.stream()
            .map(row -> row.stream()
                .map(cell -> cell.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n"))
                .collect(Collectors.joining(" | ", "      | ", " |\n")))
            .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return text + (table.isEmpty() ? "" : " " + table);
  }
}
