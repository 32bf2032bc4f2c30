package io.github.opa4j.controls.internal.table;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import java.util.Locale;
import org.openqa.selenium.Keys;

/** Sorts and filters through the menu of a column's header. */
public final class ColumnMenus {
  private ColumnMenus() {}

  /** Returns a handle for what opens the menu. */
  public static Control header(Control table, String column) {
    return TableScripts.part(table, "header", null, column, "the header " + Words.literal(column));
  }

  /** Takes the order as UI5 names it. */
  public static void sort(Control table, String column, String order) {
    String direction = order.toLowerCase(Locale.ROOT);
    Script state = TableScripts.SORT_STATE.with(column);
    Value before = table.read(state);
    if (before.get("indicator").is(order)) {
      Way.requireUsable(table);
      return;
    }
    header(table, column).press();
    table
        .opa()
        .find(Selectors.located(
            "the menu's entry for " + direction, TableScripts.SORT_ENTRY.with(order)))
        .press();
    table.waitUntil(Expectation.of(
            "is sorted " + direction, state, now -> isSorted(before, now, order))
        .showing(now -> "the column's sort indicator is " + now.get("indicator").asString()));
  }

  /** An app with a menu of its own may sort the binding and show no indicator. */
  private static boolean isSorted(Value before, Value now, String order) {
    return now.get("indicator").is(order)
        || now.get("sorters").asList().stream()
            .anyMatch(sorter ->
                sorter.get("order").is(order) && !before.get("sorters").asList().contains(sorter));
  }

  /** Replaces the text of the menu's filter field, and waits until the table has taken it. */
  public static void filter(Control table, String column, String text) {
    header(table, column).press();
    Control field =
        table.opa().find(Selectors.located("the menu's filter field", TableScripts.FILTER_ENTRY));
    field.clear();
    if (!text.isEmpty()) {
      field.type(text);
    }
    field.pressKeys(Keys.ENTER);
    table.waitUntil(Expectation.of(
            "is filtered by " + Words.literal(text),
            TableScripts.SORT_STATE.with(column),
            now -> now.get("filtered").isNull() || now.get("filtered").is(!text.isEmpty()))
        .showing(now -> "the column has not taken the filter"));
  }
}
