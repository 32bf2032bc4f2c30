package io.github.opa4j.controls.internal.table;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Normaliser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows that a check expects, by column, and how they differ from those that were seen. */
public final class ExpectedRows {
  private final List<Map<String, String>> rows;
  private final List<String> columns;

  public ExpectedRows(List<? extends Map<String, ? extends @Nullable String>> rows) {
    this.rows = rows.stream().map(ExpectedRows::cleaned).toList();
    this.columns =
        this.rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
  }

  /** Sorts the columns, so that messages do not vary. Cucumber gives null for an empty cell. */
  static Map<String, String> cleaned(Map<String, ? extends @Nullable String> cells) {
    if (cells.isEmpty()) {
      throw new IllegalArgumentException("A row with no cells would match any row");
    }
    Map<String, String> texts = new TreeMap<>();
    cells.forEach(
        (column, text) -> texts.put(column, text == null ? "" : Normaliser.normalise(text)));
    return texts;
  }

  public List<String> columns() {
    return columns;
  }

  public List<RowKey> keys() {
    return rows.stream().map(RowKey::cells).toList();
  }

  public boolean areAmong(SeenRows seen) {
    return pairs(seen).inAnyOrder().size() == rows.size();
  }

  public boolean areAllOf(SeenRows seen) {
    return seen.isComplete() && seen.data().size() == rows.size() && areInOrderAmong(seen);
  }

  public boolean areInOrderAmong(SeenRows seen) {
    return pairs(seen).inOrder().size() == rows.size();
  }

  /** Returns a line for each row. */
  public List<String> lines() {
    return rows.stream()
        .map(row -> line(column -> row.getOrDefault(columns.get(column), "*")))
        .toList();
  }

  /** Returns such lines for the rows that were seen. Of a cell's texts, an expected one is taken. */
  public List<String> linesOf(SeenRows seen) {
    if (columns.isEmpty()) {
      return List.of(seen.describeExtent());
    }
    return seen.data().stream()
        .map(row -> line(column -> seen.texts(row, column).stream()
            .filter(
                text -> rows.stream().anyMatch(each -> text.equals(each.get(columns.get(column)))))
            .findFirst()
            .orElse(seen.texts(row, column).get(0))))
        .toList();
  }

  private String line(IntFunction<String> cell) {
    return IntStream.range(0, columns.size()).mapToObj(cell).collect(Collectors.joining(" | "));
  }

  private RowPairs pairs(SeenRows seen) {
    List<Value> actual = seen.data();
    return new RowPairs(
        rows.size(),
        actual.size(),
        (expected, found) ->
            equalCells(seen, expected, actual.get(found)) == rows.get(expected).size());
  }

  private long equalCells(SeenRows seen, int expected, Value row) {
    return rows.get(expected).entrySet().stream()
        .filter(cell -> seen.texts(row, columns.indexOf(cell.getKey())).contains(cell.getValue()))
        .count();
  }

  /** Shows the rows that were seen, with each missing one above the row that comes nearest to it. */
  public String missingFrom(SeenRows seen) {
    Map<Integer, Integer> paired = pairs(seen).inAnyOrder();
    List<Value> actual = seen.data();
    Map<Integer, Integer> nearest = new HashMap<>();
    List<Integer> unlike = new ArrayList<>();
    for (int expected = 0; expected < rows.size(); expected++) {
      int missing = expected;
      if (!paired.containsValue(missing)) {
        IntStream.range(0, actual.size())
            .filter(found -> !paired.containsKey(found) && !nearest.containsKey(found))
            .filter(found -> equalCells(seen, missing, actual.get(found)) > 0)
            .boxed()
            .max(Comparator.comparing(found -> equalCells(seen, missing, actual.get(found))))
            .ifPresentOrElse(found -> nearest.put(found, missing), () -> unlike.add(missing));
      }
    }
    Diff diff = new Diff(seen);
    unlike.forEach(diff::missing);
    for (int found = 0; found < actual.size(); found++) {
      Integer missing = nearest.get(found);
      if (missing != null) {
        diff.missing(missing);
      }
      diff.actual(missing == null ? TableText.SAME : TableText.INSTEAD, actual.get(found));
    }
    return diff.toString();
  }

  /** Shows a diff in which the order counts. */
  public String differenceFrom(SeenRows seen) {
    if (columns.isEmpty()) {
      return TableText.sample(seen);
    }
    Map<Integer, Integer> paired = pairs(seen).inOrder();
    List<Value> actual = seen.data();
    Diff diff = new Diff(seen);
    int next = 0;
    for (int found = 0; found <= actual.size(); found++) {
      int upTo = IntStream.range(found, actual.size())
          .filter(paired::containsKey)
          .mapToObj(each -> Objects.requireNonNull(paired.get(each)))
          .findFirst()
          .orElse(rows.size());
      IntStream.range(next, upTo).forEach(diff::missing);
      next = paired.containsKey(found) ? upTo + 1 : upTo;
      if (found < actual.size()) {
        diff.actual(
            paired.containsKey(found) ? TableText.SAME : TableText.INSTEAD, actual.get(found));
      }
    }
    return diff.toString();
  }

  /** The expected columns only, in the table's order. */
  private final class Diff {
    private final SeenRows seen;
    private final List<Integer> order;
    private final TableText text;

    Diff(SeenRows seen) {
      this.seen = seen;
      this.order = IntStream.range(0, columns.size())
          .boxed()
          .sorted(Comparator.comparing(seen::position))
          .toList();
      this.text = new TableText(order.stream().map(columns::get).toList());
    }

    void missing(int expected) {
      Map<String, String> row = rows.get(expected);
      text.add(
          TableText.MISSING,
          order.stream().map(i -> row.getOrDefault(columns.get(i), "*")).toList());
    }

    void actual(char mark, Value row) {
      text.add(mark, order.stream().map(i -> seen.texts(row, i).get(0)).toList());
    }

    @Override
    public String toString() {
      return seen.describeExtent() + " (- expected, + shown instead)\n" + text;
    }
  }
}
