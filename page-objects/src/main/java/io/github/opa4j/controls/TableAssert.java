package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.controls.internal.table.ExpectedRows;
import io.github.opa4j.controls.internal.table.SeenRows;
import io.github.opa4j.controls.internal.table.TableScan;
import io.github.opa4j.controls.internal.table.TableScripts;
import io.github.opa4j.controls.internal.table.TableText;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a {@link Table}. They scroll or grow it as far as they need to. Rows are given as
 * texts by column, and columns that are left out do not count.
 */
public final class TableAssert extends AbstractControlAssert<TableAssert> {
  private final Control table;

  TableAssert(Control table) {
    super(table);
    this.table = table;
  }

  /** A person can reach exactly this many rows, without group headers. */
  public TableAssert hasRowCount(int count) {
    return holds(
        "has " + Words.count(count, "row"),
        scan()
            .counting(count)
            .comparing(
                count,
                seen -> seen.count().isPresent() ? seen.count().getAsInt() : seen.describeCount()),
        seen -> seen.count().equals(OptionalInt.of(count)),
        seen -> TableText.sample(seen.describeCount(), seen));
  }

  /** It has such a row. */
  public TableAssert containsRow(Map<String, String> cells) {
    return containsRows(List.of(cells));
  }

  /** It has a row of its own for each of these, in any order and among others. */
  public TableAssert containsRows(List<? extends Map<String, ? extends @Nullable String>> rows) {
    ExpectedRows expected = atLeastOne(rows);
    return holds(
        "contains "
            + (rows.size() == 1 ? expected.keys().get(0) : "these " + rows.size() + " rows"),
        scan().reading(expected.columns()).seeking(expected.keys()),
        expected::areAmong,
        expected::missingFrom);
  }

  /** It has these rows in this order, with or without others between them. */
  public TableAssert containsRowsInOrder(
      List<? extends Map<String, ? extends @Nullable String>> rows) {
    ExpectedRows expected = atLeastOne(rows);
    return holds(
        "contains " + these(rows) + " in this order",
        scan().reading(expected.columns()).seeking(expected.keys()),
        expected::areInOrderAmong,
        expected::differenceFrom);
  }

  private static ExpectedRows atLeastOne(
      List<? extends Map<String, ? extends @Nullable String>> rows) {
    if (rows.isEmpty()) {
      throw new IllegalArgumentException("Every table contains no rows; name at least one");
    }
    return new ExpectedRows(rows);
  }

  /** It has these rows in this order, and no others. */
  public TableAssert hasRows(List<? extends Map<String, ? extends @Nullable String>> rows) {
    return hasRows("has exactly " + these(rows), rows);
  }

  /** A column has these texts from top to bottom, and there are no other rows. */
  public TableAssert hasColumnTexts(String column, String... texts) {
    return hasRows(
        "has in the column " + Words.literal(column) + " the texts " + Words.listed(List.of(texts)),
        Arrays.stream(texts).map(text -> Map.of(column, text)).toList());
  }

  private TableAssert hasRows(
      String claim, List<? extends Map<String, ? extends @Nullable String>> rows) {
    ExpectedRows expected = new ExpectedRows(rows);
    return holds(
        claim,
        scan()
            .reading(expected.columns())
            .restingWhen(seen -> seen.data().size() > rows.size())
            .comparing(expected.lines(), expected::linesOf),
        expected::areAllOf,
        expected::differenceFrom);
  }

  /** It shows exactly these columns in this order, also in a pop-in. */
  public TableAssert hasColumnHeaders(String... headers) {
    List<String> expected = Normaliser.normalise(headers);
    return holds(
        "has the columns " + Words.listed(expected),
        scan().restingWhen(seen -> true).comparing(expected, seen -> seen.view().get("titles")),
        seen -> seen.view().get("titles").is(expected),
        seen -> Words.listed(seen.view().get("titles").asStrings()));
  }

  /**
   * The values behind a column's cells are in this order, within each group. Blanks may stand anywhere,
   * and the header's indicator does not count.
   */
  public TableAssert isSortedBy(String column, SortOrder order) {
    return satisfies(Expectation.of(
            "is sorted by " + Words.literal(column) + ", " + order.name().toLowerCase(Locale.ROOT),
            TableScripts.DISORDER.with(column, order == SortOrder.DESCENDING),
            pair -> pair.asList().isEmpty())
        .showing(pair -> pair.asList().get(0) + " comes before " + pair.asList().get(1)));
  }

  /** It has exactly these group headers, in this order. */
  public TableAssert hasGroupHeaders(String... titles) {
    List<String> expected = Normaliser.normalise(titles);
    return holds(
        "has the group headers " + Words.listed(expected),
        scan()
            .restingWhen(seen -> seen.groupTitles().size() > expected.size())
            .comparing(expected, SeenRows::groupTitles),
        seen -> seen.isComplete() && seen.groupTitles().equals(expected),
        seen -> Words.listed(seen.groupTitles()) + " among " + seen.describeExtent());
  }

  /** Exactly this many rows are selected. */
  public TableAssert hasSelectedRowCount(int count) {
    return holds(
        "has " + Words.count(count, "selected row"),
        scan().restingWhen(seen -> seen.selectedCount().isPresent()),
        seen -> seen.selectedCount().equals(OptionalInt.of(count)),
        seen -> seen.selectedCount().isPresent()
            ? Words.count(seen.selectedCount().getAsInt(), "selected row")
            : seen.describeExtent());
  }

  private TableScan scan() {
    return new TableScan(table);
  }

  private TableAssert holds(
      String claim, TableScan scan, Predicate<SeenRows> test, Function<SeenRows, String> actual) {
    return check(table + " " + claim, () -> scan.until(claim, test, actual));
  }

  private static String these(List<?> rows) {
    return rows.size() == 1 ? "this row" : "these " + rows.size() + " rows";
  }
}
