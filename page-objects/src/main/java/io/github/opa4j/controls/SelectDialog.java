package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.SelectDialog} or {@code TableSelectDialog}, as a value help opens it. */
public final class SelectDialog extends AbstractPopup implements AssertProvider<PopupAssert> {

  /** Takes the select dialog. */
  public SelectDialog(Control control) {
    super(control, SelectDialog.class);
  }

  /** Returns a handle for whichever select dialog is on top when it is used. */
  public static SelectDialog topmost(Opa opa) {
    return new SelectDialog(topmostOwner(
        opa, "the select dialog", ".sapMSelectDialog, .sapMTableSelectDialog", SelectDialog.class));
  }

  /** Returns a handle for its list or table. */
  public Table table() {
    Selector list = find(Selectors.type("sap.m.ListBase")).selector();
    return new Table(opa().find(list.describedAs("the list of " + this)));
  }

  /** Enters a text into its search field. */
  public SelectDialog search(String text) {
    find(Selectors.type("sap.m.SearchField")).enter(text);
    return this;
  }

  /**
   * Picks rows by a text of each, confirms if it takes several, and waits until it has closed. Rows
   * that were selected before stay so.
   */
  public void select(String row, String... more) {
    List<String> rows = Stream.concat(Stream.of(row), Stream.of(more)).toList();
    close("select " + Words.listed(rows) + " in " + this, () -> {
      if (control().property("multiSelect").asBoolean()) {
        rows.forEach(each -> table().row(each).select());
        ownButton("ok", "the confirm button").press();
      } else if (more.length == 0) {
        table().row(row).press();
      } else {
        throw opa().failure("it takes only one row");
      }
    });
  }

  /** Presses its cancel button, and waits until it has closed. */
  public void cancel() {
    close("cancel " + this, () -> ownButton("cancel", "the cancel button").press());
  }

  @Override
  public PopupAssert assertThat() {
    return new PopupAssert(control());
  }
}
