package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.table.ColumnMenus;
import io.github.opa4j.controls.internal.table.RowKey;
import io.github.opa4j.controls.internal.table.SeenRows;
import io.github.opa4j.controls.internal.table.TableScan;
import io.github.opa4j.controls.internal.table.TableScripts;
import io.github.opa4j.controls.internal.table.TableText;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.assertj.core.api.AssertProvider;

/**
 * Any table, list or tree: {@code sap.m.Table}, {@code List} and {@code Tree}, {@code
 * sap.ui.table.Table} and {@code TreeTable}, and {@code sap.ui.mdc.Table}.
 *
 * <p>Its rows are those that a person can reach by scrolling or growing, without group headers. A
 * column is named by its header or its stable ID. A text matches all that a cell shows, or one
 * whole text in it, such as an identifier's title.
 *
 * <pre>{@code
 * Table invoices = opa.find(id("invoiceList")).asType(Table::new);
 * invoices.row("Name", "Milk").press();
 * assertThat(invoices).hasRowCount(5).containsRow(Map.of("Name", "Milk", "Supplier", "ACME"));
 * }</pre>
 */
public final class Table extends TypedControl implements AssertProvider<TableAssert> {
  /** Takes the table, or a smart table or macro around it. */
  public Table(Control control) {
    super(control, Table.class);
  }

  /** Returns a handle for the row with this text in any cell, or as its title. */
  public Row row(String text) {
    return new Row(control(), RowKey.text(text));
  }

  /** Returns a handle for the row with this text in a column. */
  public Row row(String column, String text) {
    return row(Map.of(column, text));
  }

  /** Returns a handle for the row with all of these texts, by column. */
  public Row row(Map<String, String> cells) {
    return new Row(control(), RowKey.cells(cells));
  }

  /** Returns a handle for the row at an index, counted from 0. */
  public Row rowAt(int index) {
    return new Row(control(), RowKey.index(index));
  }

  /**
   * Returns a handle for the row whose binding context has a value, whether it is shown or not.
   *
   * @param path relative to the row, in the model of the rows unless it starts with {@code model>}
   */
  public Row rowBoundTo(String path, Object value) {
    return new Row(control(), RowKey.bound(path, value));
  }

  /** Returns a handle for the group header with this title. */
  public Row groupHeader(String title) {
    return new Row(control(), RowKey.group(title));
  }

  /** Returns the number of rows. Where the table cannot tell it, all rows are loaded. */
  public int rowCount() {
    return opa()
        .step(
            "count the rows of " + this,
            () -> new TableScan(control())
                .counting(Integer.MAX_VALUE)
                .until(
                    "knows its number of rows",
                    rows -> rows.count().isPresent(),
                    SeenRows::describeCount)
                .count()
                .orElseThrow());
  }

  /** Returns the headers of the columns that it shows, also in a pop-in. */
  public List<String> columnHeaders() {
    return opa()
        .step(
            "read the column headers of " + this,
            () -> new TableScan(control())
                .until("has columns", rows -> true, SeenRows::describeCount)
                .view()
                .get("titles")
                .asStrings());
  }

  /** Returns what a column shows in each row, after scrolling or growing through them all. */
  public List<String> columnTexts(String column) {
    return opa().step("read the column " + Words.literal(column) + " of " + this, () -> {
      SeenRows seen = new TableScan(control()).reading(List.of(column)).untilComplete();
      return seen.data().stream().map(row -> seen.texts(row, 0).get(0)).toList();
    });
  }

  /** Ticks the box in the header. In a growing table, that selects the rows loaded so far. */
  public Table selectAll() {
    Predicate<SeenRows> allSelected =
        rows -> rows.data().stream().allMatch(row -> row.get("selected").asBoolean())
            && rows.selectedCount().orElse(Integer.MAX_VALUE) >= rows.count().orElse(0);
    opa().step("select all rows of " + this, () -> {
      if (!allSelected.test(shownRows("has rows", rows -> !rows.data().isEmpty()))) {
        TableScripts.part(control(), "selectAll", null, null, "the header's box")
            .press();
        shownRows("has all rows selected", allSelected);
      }
    });
    return this;
  }

  /** Clears the selection with the box or icon in the header. */
  public Table deselectAll() {
    Predicate<SeenRows> noneSelected = rows -> rows.selectedCount().orElse(0) == 0
        && rows.data().stream().noneMatch(row -> row.get("selected").asBoolean());
    Control box = TableScripts.part(control(), "deselectAll", null, null, "the header's box");
    opa().step("deselect all rows of " + this, () -> {
      opa().waitFor(box.selector());
      // With only some rows selected, the first press selects them all.
      for (int presses = 0;
          presses < 2 && !noneSelected.test(shownRows("has rows", rows -> true));
          presses++) {
        box.press();
      }
      shownRows("has no row selected", noneSelected);
    });
    return this;
  }

  private SeenRows shownRows(String claim, Predicate<SeenRows> holds) {
    return new TableScan(control())
        .restingWhen(rows -> true)
        .until(claim, holds, TableText::sample);
  }

  /** Sorts through the menu of a column's header. */
  public Table sortBy(String column, SortOrder order) {
    opa()
        .step(
            "sort " + this + " by " + Words.literal(column) + ", "
                + order.name().toLowerCase(Locale.ROOT),
            () -> ColumnMenus.sort(control(), column, order.inUi5()));
    return this;
  }

  /** Filters through the field in the menu of a column's header. The empty text takes the filter away. */
  public Table filterBy(String column, String text) {
    opa()
        .step(
            "filter " + this + " by " + Words.literal(column) + " with " + Words.literal(text),
            () -> ColumnMenus.filter(control(), column, text));
    return this;
  }

  /** Returns a handle for the menu of a column's header. */
  public Menu columnMenu(String column) {
    return new Menu(ColumnMenus.header(control(), column));
  }

  @Override
  public TableAssert assertThat() {
    return new TableAssert(control());
  }
}
