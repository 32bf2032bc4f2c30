package io.github.opa4j.controls.internal.catalogue;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.SortOrder;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** Tables, lists and trees. Whatever has rows is named here, and nowhere else. */
public final class TableTypes implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(
                Table.class,
                "sap.m.ListBase",
                "sap.ui.table.Table",
                "sap.ui.mdc.Table",
                "sap.ui.comp.smarttable.SmartTable",
                "sap.ui.comp.smartlist.SmartList",
                "sap.fe.macros.table.TableAPI",
                "sap.fe.macros.Table")
            .called("table", "list")
            .does(Verb.SELECT, (table, row) -> table.row(row).select())
            .does(Verb.DESELECT, (table, row) -> table.row(row).deselect())
            .does(Verb.HAS_SELECTED, (table, row) -> table.row(row).assertThat().isSelected())
            .does(Verb.SORT_ASCENDING, (table, column) -> table.sortBy(column, SortOrder.ASCENDING))
            .does(
                Verb.SORT_DESCENDING, (table, column) -> table.sortBy(column, SortOrder.DESCENDING))
            .does(Verb.FILTER, (table, filter) -> table.filterBy(filter.get(0), filter.get(1)))
            .does(
                Verb.HAS_COLUMNS, (table, headers) -> table.assertThat().hasColumnHeaders(headers))
            .withTraits(Script.module(TableTypes.class, "../table/traits.js", "tableTraits")),
        ControlType.of(Control.class, "sap.ui.table.Row")
            .withTraits(Script.module(TableTypes.class, "../table/traits.js", "gridRowTraits")),
        ControlType.of(Table.class, "sap.m.List", "sap.f.GridList", "sap.m.NotificationList")
            .called("list", "table"),
        ControlType.of(Table.class, "sap.m.Tree", "sap.ui.table.TreeTable")
            .called("tree", "table", "list"));
  }
}
