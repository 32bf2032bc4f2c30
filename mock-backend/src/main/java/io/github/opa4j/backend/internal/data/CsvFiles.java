package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rows from a CSV file whose columns are named after properties. */
final class CsvFiles {
  private static final Pattern THOUSANDS_GAP = Pattern.compile("(?<=\\d)[\\p{Z}'’](?=\\d{3}\\b)");

  private record Column(String heading, String name, TypeRef type) {}

  private CsvFiles() {}

  static List<Map<String, ?>> rows(Path file, StructType type, List<String> warnings) {
    String text = Texts.read(file);
    if (text.isBlank()) {
      return List.of();
    } else if (text.indexOf('\0') >= 0) {
      throw new BackendSetupException(
          file
              + " is no text in a known encoding. Save it as UTF-8, or as UTF-16 with a byte order mark");
    }
    try {
      CsvHeader header = CsvHeader.find(text, type).orElseThrow(() -> noHeader(type));
      CsvRecords parser = new CsvRecords(text, header.separator(), header.linesAbove());
      List<Column> columns = columns(parser.next(), type);
      long named = columns.stream().filter(column -> !column.name.isEmpty()).count();
      List<Map<String, @Nullable Object>> rows = new ArrayList<>();
      List<CsvCell> shortLines = new ArrayList<>();
      while (parser.hasNext()) {
        List<CsvCell> cells = parser.next();
        if (holdsData(cells, columns)) {
          rows.add(row(cells, columns));
          if (cells.size() < named) {
            shortLines.add(cells.get(0));
          }
        }
      }
      if (!shortLines.isEmpty()) {
        warnings.add("%s has lines with fewer values than columns, the first at line %d"
            .formatted(Folders.name(file), shortLines.get(0).line()));
      }

      GroupedNumbers numbers = new GroupedNumbers(rows, header.separator() == ';');
      numbers.resolve(type).forEach(doubt -> warnings.add(Folders.name(file) + ": " + doubt));
      return List.copyOf(rows);
    } catch (IllegalArgumentException e) {
      throw new BackendSetupException(file + ", " + e.getMessage(), e);
    }
  }

  private static List<Column> columns(List<CsvCell> headings, StructType type) {
    List<Column> columns = new ArrayList<>();
    for (CsvCell heading : headings) {
      String text = heading.text().strip();
      Column column = CsvHeader.property(type, text)
          .map(property -> new Column(text, property.name(), property.type()))
          .orElse(new Column(text, text, TypeRef.UNTYPED));
      if (!text.isEmpty() && columns.stream().anyMatch(other -> other.name.equals(column.name))) {
        throw heading.problem("there is a column " + column.name + " already");
      }
      columns.add(column);
    }
    return columns;
  }

  /** Not so an empty line, a comment, or the header again in files that were joined. */
  private static boolean holdsData(List<CsvCell> cells, List<Column> columns) {
    boolean comment = cells.size() < columns.size()
        && !cells.get(0).quoted()
        && cells.get(0).text().startsWith("#");
    boolean header = cells.size() == columns.size();
    for (int i = 0; header && i < cells.size(); i++) {
      header = cells.get(i).text().replace("\uFEFF", "").equals(columns.get(i).heading);
    }
    return !comment && !header && !cells.stream().allMatch(cell -> cell.text().isEmpty());
  }

  private static Map<String, @Nullable Object> row(List<CsvCell> cells, List<Column> columns) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      CsvCell cell = cells.get(i);
      if (i < columns.size() && !columns.get(i).name.isEmpty()) {
        row.put(columns.get(i).name, value(cell, columns.get(i).type));
      } else if (!cell.text().isEmpty()) {
        throw cell.problem(
            "this value has no column. Put a value that holds the separator in quotes");
      }
    }
    return row;
  }

  private static @Nullable Object value(CsvCell cell, TypeRef type) {
    boolean textual = type.isScalar()
        && (type.isUntyped() || (type.primitive() == Primitive.STRING && type.enumType() == null));
    if (cell.isBlank()
        || (!textual && (cell.text().isEmpty() || cell.text().equalsIgnoreCase("null")))) {
      return null;
    }
    if (type.isScalar() && type.primitive().isNumber()) {
      return THOUSANDS_GAP.matcher(cell.text()).replaceAll("");
    }
    try {
      return type.isScalar() ? cell.text() : Json.read(cell.text());
    } catch (IllegalArgumentException e) {
      throw cell.problem("a value of type " + type + " is written as JSON");
    }
  }

  private static IllegalArgumentException noHeader(StructType type) {
    return new IllegalArgumentException(
        "line 1, column 1: no line names the columns. The properties of %s are: %s"
            .formatted(
                type.name(),
                type.properties().stream().map(Property::name).collect(Collectors.joining(", "))));
  }
}
