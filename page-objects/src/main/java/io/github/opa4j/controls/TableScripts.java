package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import org.jspecify.annotations.Nullable;

/** The scripts behind {@link Table}, each with the view of the table that they share. */
final class TableScripts {
  private static final Script MODEL = read("model").with(read("list"), read("grid"));

  static final Script LOOK = read("look").with(MODEL, read("loaded-matches"));
  static final Script ASK_SERVICE = read("ask-service").with(MODEL);
  static final Script ROW_STATE = read("row-state").with(MODEL);
  static final Script SORT_STATE = read("sort-state").with(MODEL);
  static final Script SORT_ENTRY = read("sort-entry");
  private static final Script PART = read("part").with(MODEL);

  private TableScripts() {}

  private static Script read(String name) {
    return Script.resource(TableScripts.class, "table/" + name + ".js");
  }

  /** Returns a handle for one of the parts that part.js knows. */
  static Control part(
      Control table, String part, @Nullable RowKey row, @Nullable String column, String called) {
    Script locator = PART.with(part, row == null ? null : row.data(), column);
    return table
        .opa()
        .find(Selectors.located(called, locator)
            .within(table.selector())
            .describedAs(called + " of " + table));
  }
}
