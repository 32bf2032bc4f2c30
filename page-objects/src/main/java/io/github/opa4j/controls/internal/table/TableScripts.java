package io.github.opa4j.controls.internal.table;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Parts;
import org.jspecify.annotations.Nullable;

/** The scripts that read and locate in a table. */
public final class TableScripts {

  static final Script LOOK = Script.module(TableScripts.class, "look.js", "look");
  static final Script ASK_SERVICE = Script.module(TableScripts.class, "service.js", "askService");
  public static final Script ROW_STATE = Script.module(TableScripts.class, "look.js", "rowState");
  public static final Script SORT_STATE =
      Script.module(TableScripts.class, "column-menu.js", "sortState");
  public static final Script SORT_ENTRY =
      Script.module(TableScripts.class, "column-menu.js", "sortEntry");
  public static final Script FILTER_ENTRY =
      Script.module(TableScripts.class, "column-menu.js", "filterEntry");
  public static final Script DISORDER = Script.module(TableScripts.class, "order.js", "disorder");
  private static final Script PART = Script.module(TableScripts.class, "part.js", "locatePart");

  private TableScripts() {}

  /** Returns a handle for one of the parts that part.js knows. */
  public static Control part(
      Control table, String part, @Nullable RowKey row, @Nullable String column, String called) {
    Script locator = PART.with(part, row == null ? null : row.data(), column);
    return Parts.of(table, called, locator);
  }
}
