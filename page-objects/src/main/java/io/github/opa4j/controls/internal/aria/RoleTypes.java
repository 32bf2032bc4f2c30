package io.github.opa4j.controls.internal.aria;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.Button;
import io.github.opa4j.controls.CheckBox;
import io.github.opa4j.controls.DatePicker;
import io.github.opa4j.controls.Dialog;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.Panel;
import io.github.opa4j.controls.Table;
import io.github.opa4j.controls.internal.choice.CheckAdapter;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** What no entry names by its class: web components, plain HTML and controls with a DOM of their own. */
public final class RoleTypes implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(Button.class, "role:button", "role:link"),
        ControlType.of(CheckBox.class, "role:checkbox", "role:switch", "role:radio")
            .drivenBy(() -> new CheckAdapter(
                Script.module(RoleTypes.class, "fields.js", "checkState"),
                Script.module(RoleTypes.class, "fields.js", "box"))),
        ControlType.of(
                Field.class, "role:textbox", "role:searchbox", "role:spinbutton", "role:radiogroup")
            .drivenBy(RoleAdapter::new),
        ControlType.of(Control.class, "role:combobox", "role:listbox")
            .drivenBy(RoleAdapter::new)
            .does(Verb.DESELECT, RoleAdapter::deselect),
        ControlType.of(DatePicker.class, "ui5-date-picker").drivenBy(WebDateAdapter::new),
        ControlType.of(Dialog.class, "role:dialog", "role:alertdialog")
            .can(Verb.CLOSE, Dialog::dismiss),
        ControlType.of(Panel.class, "ui5-panel", "html:details")
            .called("panel")
            .can(Verb.EXPAND, Panel::expand)
            .can(Verb.COLLAPSE, Panel::collapse),
        ControlType.of(Table.class, "role:listbox"),
        ControlType.of(
                Table.class, "role:table", "role:grid", "role:treegrid", "role:list", "role:tree")
            .does(Verb.SELECT, (table, row) -> table.row(row).select())
            .does(Verb.DESELECT, (table, row) -> table.row(row).deselect())
            .does(Verb.HAS_SELECTED, (table, row) -> table.row(row).assertThat().isSelected())
            .does(
                Verb.HAS_COLUMNS,
                (table, headers) -> table.assertThat().hasColumnHeaders(headers)));
  }
}
