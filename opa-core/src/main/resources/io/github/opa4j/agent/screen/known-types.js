// The few of UI5's controls whose DOM does not tell the truth that every press and check needs.
// All other knowledge of types is in the catalogue of the page objects.
import { loadedModule } from "../ui5/runtime.js";
import { ancestorsOf, domOf, isA } from "../ui5/tree.js";
import { defineControl } from "./catalogue.js";
import { addedListenersOf } from "./clickable.js";
import { isVisible } from "./visibility.js";

/** @type {(css: string) => (control: Control) => Element | null | undefined} */
const partLike = (css) => (control) => domOf(control)?.querySelector(css);

/** @param {Control} item */
function listModeOf(item) {
  return item.getList?.()?.getMode?.() ?? item.getMode?.() ?? "None";
}

/** @param {Control} item */
function reactsToPress(item) {
  const list = item.getList?.() ?? item.getParent();
  const mode = listModeOf(item);
  const selects =
    mode === "SingleSelectMaster" || (/Select/.test(mode) && list.getIncludeItemInSelection?.());
  const standard = ["ListItemBase", "StandardListItem", "FeedListItem"].map(
    (name) => loadedModule(`sap/m/${name}`)?.prototype.ontap,
  );
  return (
    !/^(Inactive|Detail)$/.test(item.getEffectiveType?.() ?? item.getType()) ||
    Boolean(selects) ||
    !standard.includes(item.ontap) ||
    Boolean(item.onclick) ||
    [item, ...ancestorsOf(item).filter((each) => domOf(each))].some((each) =>
      addedListenersOf(each).some((event) => /\b(tap|click)\b/.test(event)),
    )
  );
}

export function defineKnownTypes() {
  defineControl({
    types: [
      "sap.m.ObjectIdentifier",
      "sap.m.ObjectAttribute",
      "sap.m.ObjectStatus",
      "sap.m.ObjectNumber",
    ],
    pressed: partLike("a, [role=link], [role=button]"),
  });
  // Their margins do nothing, and their first button has the default action.
  defineControl({ types: ["sap.m.MenuButton", "sap.m.SplitButton"], pressed: partLike("button") });
  defineControl({
    types: ["sap.m.GenericTile"],
    states: { enabled: (tile) => tile.getState() !== "Disabled" },
  });
  /** @type {(item: Control) => boolean | undefined} */
  const selected = (item) =>
    /Select/.test(listModeOf(item)) || item.getSelected() ? item.getSelected() : undefined;
  defineControl({
    types: ["sap.m.ListItemBase"],
    states: { pressable: reactsToPress, selected, checked: selected },
  });
  defineControl({
    types: ["sap.m.IconTabFilter", "sap.m.Token"],
    tuckedAway: (item) =>
      item.getVisible() &&
      Boolean(domOf(item)?.matches(".sapMITBFilterHidden, .sapMHiddenToken")) &&
      isVisible(item.getParent()),
  });
  defineControl({
    types: ["sap.m.Link"],
    tuckedAway: (link) =>
      link.getVisible() &&
      isA(link.getParent(), "sap.m.Breadcrumbs") &&
      isVisible(link.getParent()),
  });
}
