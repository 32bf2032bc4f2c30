package io.github.opa4j.controls.mdc;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.AbstractPopup;
import io.github.opa4j.controls.Choice;
import io.github.opa4j.controls.Dialog;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.IconTabBar;
import io.github.opa4j.controls.PopupAssert;
import io.github.opa4j.controls.SortOrder;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/**
 * The dialog that personalises a table, and Adapt Filters. Each action turns to its tab. Nothing
 * takes effect before {@link #confirm}.
 */
public final class SettingsDialog extends AbstractPopup implements AssertProvider<PopupAssert> {
  static final String CSS = ".sapMP13nPopup";
  private static final Script OPENER = FilterBar.script("settingsButton");
  private static final Script TAB = DialogParts.script("tabOf");
  private static final Script FILTER = DialogParts.script("filterFor");

  /** Takes the dialog. */
  public SettingsDialog(Control control) {
    super(control, SettingsDialog.class);
  }

  /** Presses the settings button of an mdc table, or Adapt Filters in a filter bar. */
  public static SettingsDialog openFor(Control owner) {
    Parts.of(owner, "the settings button", OPENER).press();
    return new SettingsDialog(DialogParts.topmost(owner.opa(), "the settings dialog", CSS));
  }

  /** Ticks a column or filter. */
  public SettingsDialog select(String item) {
    items().row(item).select();
    return this;
  }

  /** Takes the tick from a column or filter. */
  public SettingsDialog deselect(String item) {
    items().row(item).deselect();
    return this;
  }

  /** Turns to its list of columns or filters, and returns a handle for that. */
  public Table items() {
    turnTo("Columns", "sap.m.p13n.SelectionPanel");
    return new Table(part("the list", "sap.m.Table", 0));
  }

  /** Makes a column the first to sort by, in place of the present one. */
  public SettingsDialog sortBy(String column, SortOrder order) {
    turnTo("Sort", "sap.m.p13n.SortPanel");
    new Field(part("the column to sort by", "sap.m.ComboBox", 0)).select(column);
    new Choice(part("the order", "sap.m.SegmentedButton", 0))
        .selectKey(order == SortOrder.ASCENDING ? "asc" : "desc");
    return this;
  }

  /** Makes a column the first to group by, in place of the present one. */
  public SettingsDialog groupBy(String column) {
    turnTo("Group", "sap.m.p13n.GroupPanel");
    new Field(part("the column to group by", "sap.m.ComboBox", 0)).select(column);
    return this;
  }

  /** Replaces the value that a table's column is filtered by. */
  public SettingsDialog filterBy(String column, String value) {
    turnTo("Filter", "sap.ui.mdc.filterbar.p13n.AdaptationFilterBar");
    Control filter =
        Parts.of(control(), "the filter " + Words.literal(column), FILTER.with(column));
    if (!filter.isVisible()) {
      // The list gives way to the filter's field.
      new Field(part("the column to filter by", "sap.m.ComboBox", -1)).select(column);
    }
    new Field(filter).enter(value);
    return this;
  }

  /** Presses OK, and waits until it has closed. */
  public void confirm() {
    DialogParts.confirm(control());
  }

  private void turnTo(String name, String panel) {
    Value tab = control().read(TAB.with(name, panel));
    if (!tab.isNull()) {
      new IconTabBar(part("the tabs", "sap.m.IconTabBar", 0)).select(tab.asString());
    }
  }

  private Control part(String called, String type, int position) {
    return DialogParts.shown(control(), called, type, position);
  }

  @Override
  public PopupAssert assertThat() {
    return new Dialog(control()).assertThat();
  }
}
