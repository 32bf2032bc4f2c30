package io.github.opa4j.controls.internal.catalogue;

import io.github.opa4j.controls.BusyDialog;
import io.github.opa4j.controls.Button;
import io.github.opa4j.controls.Dialog;
import io.github.opa4j.controls.Menu;
import io.github.opa4j.controls.MessagePopover;
import io.github.opa4j.controls.MessageStrip;
import io.github.opa4j.controls.Popover;
import io.github.opa4j.controls.SelectDialog;
import io.github.opa4j.controls.SortOrder;
import io.github.opa4j.controls.ViewSettingsDialog;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** Dialogs, popovers, menus and messages, and the buttons that open them. */
public final class PopupTypes implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(
            Button.class,
            "sap.m.Button",
            "sap.m.Link",
            "sap.m.GenericTile",
            "sap.m.SlideTile",
            "sap.m.Tile",
            "sap.m.MenuButton",
            "sap.m.SplitButton"),
        ControlType.of(Menu.class, "sap.m.MenuButton"),
        ControlType.of(Menu.class, "sap.m.Menu", "sap.ui.unified.Menu", "sap.m.ActionSheet")
            .called("menu"),
        ControlType.of(BusyDialog.class, "sap.m.BusyDialog"),
        ControlType.of(
                Dialog.class,
                "sap.m.Dialog",
                "sap.m.SelectDialog",
                "sap.m.TableSelectDialog",
                "sap.m.ViewSettingsDialog",
                "sap.m.ResponsivePopover")
            .called("dialog")
            .can(Verb.CLOSE, Dialog::dismiss),
        ControlType.of(ViewSettingsDialog.class, "sap.m.ViewSettingsDialog")
            .called("dialog")
            .does(Verb.SELECT, ViewSettingsDialog::select)
            .does(Verb.DESELECT, ViewSettingsDialog::deselect)
            .does(Verb.HAS_SELECTED, (dialog, item) -> dialog.assertThat().hasSelectedItem(item))
            .does(Verb.SORT_ASCENDING, (dialog, item) -> dialog.sortBy(item, SortOrder.ASCENDING))
            .does(Verb.SORT_DESCENDING, (dialog, item) -> dialog.sortBy(item, SortOrder.DESCENDING))
            .does(Verb.GROUP, (dialog, item) -> dialog.groupBy(item, SortOrder.ASCENDING))
            .does(Verb.FILTER, (dialog, filter) -> dialog.filterBy(filter.get(0), filter.get(1))),
        ControlType.of(Popover.class, "sap.m.Popover", "sap.m.ResponsivePopover", "sap.m.QuickView")
            .called("popover")
            .can(Verb.CLOSE, Popover::dismiss),
        ControlType.of(SelectDialog.class, "sap.m.SelectDialog", "sap.m.TableSelectDialog")
            .called("dialog")
            .does(Verb.SELECT, (dialog, row) -> dialog.select(row)),
        ControlType.of(MessagePopover.class, "sap.m.MessagePopover")
            .called("message popover", "popover")
            .does(Verb.SELECT, MessagePopover::pressMessage)
            .can(Verb.CLOSE, MessagePopover::dismiss),
        ControlType.of(MessageStrip.class, "sap.m.MessageStrip")
            .called("message strip")
            .can(Verb.CLOSE, MessageStrip::close));
  }
}
