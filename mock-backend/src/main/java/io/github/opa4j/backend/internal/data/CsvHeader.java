package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a CSV file's column names stand, and what separates them. */
record CsvHeader(int linesAbove, char separator) {
  private static final int LINES_SEARCHED = 20;

  /** Takes the line that names most properties: titles and comments may come before it. */
  static Optional<CsvHeader> find(String text, StructType type) {
    List<String> lines = text.lines().limit(LINES_SEARCHED).toList();
    CsvHeader best = null;
    long mostNames = 0;
    for (int line = 0; line < lines.size(); line++) {
      for (char separator : new char[] {',', ';', '\t', '|'}) {
        long names = Arrays.stream(lines.get(line).split(Pattern.quote(String.valueOf(separator))))
            .filter(cell -> property(type, cell.replace("\"", "")).isPresent())
            .count();
        if (names > mostNames) {
          mostNames = names;
          best = new CsvHeader(line, separator);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The property that a column stands for: by its exact name, else by letters and digits alone. */
  static Optional<Property> property(StructType type, String column) {
    return Optional.ofNullable(type.property(column))
        .or(() -> type.properties().stream()
            .filter(property -> essence(property.name()).equalsIgnoreCase(essence(column)))
            .findFirst());
  }

  private static String essence(String name) {
    return name.replaceAll("[\\s\\p{Z}_-]", "");
  }
}
