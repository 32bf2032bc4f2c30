package io.github.opa4j.controls;

import io.github.opa4j.Control;

/** Assertions on a {@link ViewSettingsDialog}. */
public final class ViewSettingsDialogAssert extends AbstractPopupAssert<ViewSettingsDialogAssert> {
  ViewSettingsDialogAssert(Control control) {
    super(control);
  }

  /** This item is selected on the page that it shows. */
  public ViewSettingsDialogAssert hasSelectedItem(String item) {
    return satisfies(ViewSettingsDialog.wayTo(item, true).arrival());
  }
}
