package io.github.opa4j.controls.internal.table;

import io.github.opa4j.support.text.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a test names a row.
 *
 * @param data the same for the page's scripts
 */
public record RowKey(String description, Map<String, ?> data) {
  public static RowKey text(String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("A row cannot be named by a blank text");
    }
    return new RowKey("the row " + Words.literal(text), Map.of("text", text));
  }

  public static RowKey cells(Map<String, ? extends @Nullable String> cells) {
    Map<String, String> texts = ExpectedRows.cleaned(cells);
    String description = texts.entrySet().stream()
        .map(cell -> cell.getKey() + " is " + Words.literal(cell.getValue()))
        .collect(Collectors.joining(" and ", "the row where ", ""));
    return new RowKey(description, Map.of("cells", texts));
  }

  /** Returns a key for which several rows will do. */
  public RowKey orSeveral() {
    Map<String, Object> more = new HashMap<>(data);
    more.put("orSeveral", true);
    return new RowKey(description, more);
  }

  public static RowKey index(int index) {
    if (index < 0) {
      throw new IllegalArgumentException("Rows are counted from 0, so there is none at " + index);
    }
    return new RowKey("the row at index " + index, Map.of("index", index));
  }

  public static RowKey bound(String path, Object value) {
    String literal = value instanceof String text ? Words.literal(text) : value.toString();
    return new RowKey(
        "the row bound to " + path + " = " + literal, Map.of("path", path, "value", value));
  }

  public static RowKey group(String title) {
    return new RowKey("the group header " + Words.literal(title), Map.of("group", title));
  }

  @Override
  public String toString() {
    return description;
  }
}
