package io.github.opa4j.controls.mdc;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.AbstractPopup;
import io.github.opa4j.controls.Dialog;
import io.github.opa4j.controls.Input;
import io.github.opa4j.controls.PopupAssert;
import io.github.opa4j.controls.Table;
import org.assertj.core.api.AssertProvider;

/** The dialog of a {@code sap.ui.mdc.ValueHelp}. */
public final class ValueHelpDialog extends AbstractPopup implements AssertProvider<PopupAssert> {
  static final String CSS = ".sapMDialog.sapMdcValueHelp";
  private static final Script CLOSES = DialogParts.script("closesOnPress");

  /** Takes the dialog. */
  public ValueHelpDialog(Control control) {
    super(control, ValueHelpDialog.class);
  }

  /** Presses the value help icon of a field. */
  public static ValueHelpDialog openFor(Control field) {
    new Input(field).openValueHelp();
    return new ValueHelpDialog(DialogParts.topmost(field.opa(), "the value help", CSS));
  }

  /** Returns a handle for its table. */
  public Table table() {
    return new Table(opa()
        .find(find(Selectors.type("sap.m.Table", "sap.ui.table.Table"))
            .selector()
            .describedAs("the table of " + this)));
  }

  /** Enters a text into its search field. */
  public ValueHelpDialog search(String text) {
    DialogParts.shown(control(), "the search field", "sap.m.SearchField", 0).enter(text);
    return this;
  }

  /** Selects a row by a text in it. That closes a dialog without an OK button; others need {@link #confirm}. */
  public ValueHelpDialog select(String row) {
    if (control().read(CLOSES).asBoolean()) {
      table().row(row).press();
    } else {
      table().row(row).select();
    }
    return this;
  }

  /** Presses OK, and waits until it has closed. */
  public void confirm() {
    DialogParts.confirm(control());
  }

  @Override
  public PopupAssert assertThat() {
    return new Dialog(control()).assertThat();
  }
}
