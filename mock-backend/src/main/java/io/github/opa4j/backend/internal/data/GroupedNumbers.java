package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers such as 1.200 and 1,200, which only the other numbers of their file can explain. */
final class GroupedNumbers {
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3}){2,12}");
  private static final Pattern LAST_MARK = Pattern.compile("[+-]?[\\d.,]*([.,])\\d+");

  private final List<Map<String, @Nullable Object>> rows;
  private final boolean semicolons;

  GroupedNumbers(List<Map<String, @Nullable Object>> rows, boolean semicolons) {
    this.rows = rows;
    this.semicolons = semicolons;
  }

  /** Rewrites what the column, else the file, makes plain. Returns a sentence for each other column. */
  List<String> resolve(StructType type) {
    Map<Property, Set<String>> marks = new LinkedHashMap<>();
    type.properties().stream()
        .filter(property ->
            property.type().isScalar() && property.type().primitive().isNumber())
        .forEach(property -> marks.put(property, decimalMarks(property.name())));
    Set<String> ofFile = marks.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    List<String> doubts = new ArrayList<>();
    marks.forEach(
        (property, own) -> resolve(property, own.isEmpty() ? ofFile : own).ifPresent(doubts::add));
    return doubts;
  }

  private Optional<String> resolve(Property property, Set<String> marks) {
    String name = property.name();
    // Spreadsheets that separate by semicolons group by points; CAP's files have semicolons too.
    boolean pointIsDoubtful =
        !marks.isEmpty() || (semicolons && property.type().facets().scale() < 3);
    String doubtful = null;
    for (Map<String, @Nullable Object> row : rows) {
      String text = String.valueOf(row.get(name));
      Matcher number = AMBIGUOUS.matcher(text);
      if (GROUPED_BY_POINTS.matcher(text).matches()) {
        row.put(name, text.replace(".", ""));
      } else if (number.matches() && marks.size() == 1) {
        row.put(name, text.replace(number.group(1), marks.contains(number.group(1)) ? "." : ""));
      } else if (number.matches() && doubtful == null && pointIsDoubtful && text.contains(".")) {
        doubtful = text;
      }
    }
    return Optional.ofNullable(doubtful)
        .map(text -> "%s has %s, which is read with a decimal point. If it means %s, write that"
            .formatted(name, text, text.replace(".", "")));
  }

  /** The decimal marks that the unambiguous numbers of a column use. */
  private Set<String> decimalMarks(String column) {
    Set<String> marks = new HashSet<>();
    for (Map<String, @Nullable Object> row : rows) {
      String text = String.valueOf(row.get(column));
      Matcher number = LAST_MARK.matcher(text);
      if (number.matches() && !AMBIGUOUS.matcher(text).matches()) {
        String last = number.group(1);
        boolean groups = text.indexOf(last) < number.start(1);
        marks.add(groups == last.equals(".") ? "," : ".");
      }
    }
    return marks;
  }
}
