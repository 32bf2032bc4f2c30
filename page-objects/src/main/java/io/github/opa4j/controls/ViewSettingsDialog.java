package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import java.util.Locale;
import org.assertj.core.api.AssertProvider;

/**
 * A {@code sap.m.ViewSettingsDialog}. Its items are named by their text or key, and nothing holds
 * until it is confirmed.
 *
 * <pre>{@code
 * ViewSettingsDialog.topmost(opa).sortBy("Price", SortOrder.DESCENDING).filterBy("Supplier", "ACME").confirm();
 * }</pre>
 */
public final class ViewSettingsDialog extends AbstractPopup
    implements AssertProvider<ViewSettingsDialogAssert> {
  private static final String MODULE = "internal/popup/view-settings.js";
  private static final Script ORDER = Script.module(ViewSettingsDialog.class, MODULE, "wayToOrder");
  private static final Script FILTER =
      Script.module(ViewSettingsDialog.class, MODULE, "wayToFilter");
  private static final Script SHOWN = Script.module(ViewSettingsDialog.class, MODULE, "wayToShown");

  /** Takes the dialog. */
  public ViewSettingsDialog(Control control) {
    super(control, ViewSettingsDialog.class);
  }

  /** Returns a handle for whichever such dialog is on top when it is used. */
  public static ViewSettingsDialog topmost(Opa opa) {
    return new ViewSettingsDialog(
        topmostOwner(opa, "the view settings dialog", ".sapMVSD", ViewSettingsDialog.class));
  }

  /** Goes to its tab for sorting, and picks an item and the order. */
  public ViewSettingsDialog sortBy(String item, SortOrder order) {
    return order("sort", item, order);
  }

  /** Goes to its tab for grouping, and picks an item and the order. */
  public ViewSettingsDialog groupBy(String item, SortOrder order) {
    return order("group", item, order);
  }

  private ViewSettingsDialog order(String tab, String item, SortOrder order) {
    String by = " by " + Words.literal(item) + ", " + order.name().toLowerCase(Locale.ROOT);
    new Way("is set to " + tab + by, ORDER.with(tab, item, order == SortOrder.DESCENDING))
        .go(control(), tab + by + " in " + this);
    return this;
  }

  /** Goes to a filter's values, and selects one. Those that were selected stay so, if it takes several. */
  public ViewSettingsDialog filterBy(String filter, String value) {
    String by = " by " + Words.literal(filter) + " with " + Words.literal(value);
    new Way("is set to filter" + by, FILTER.with(filter, value))
        .go(control(), "filter" + by + " in " + this);
    return this;
  }

  /** Selects an item on the page that it shows, such as a preset filter, or opens a filter's values. */
  public ViewSettingsDialog select(String item) {
    wayTo(item, true).go(control(), "select " + Words.literal(item) + " in " + this);
    return this;
  }

  /** Takes a value on the page that it shows out of the filter. */
  public ViewSettingsDialog deselect(String item) {
    wayTo(item, false).go(control(), "deselect " + Words.literal(item) + " in " + this);
    return this;
  }

  /** Presses its OK button, in whatever language, and waits until it has closed. */
  public void confirm() {
    close("confirm " + this, () -> ownButton("acceptbutton", "the OK button").press());
  }

  static Way wayTo(String item, boolean selected) {
    return new Way(
        "has " + Words.literal(item) + (selected ? "" : " not") + " selected",
        SHOWN.with(item, selected));
  }

  @Override
  public ViewSettingsDialogAssert assertThat() {
    return new ViewSettingsDialogAssert(control());
  }
}
