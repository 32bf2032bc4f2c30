import * as ui5 from "opa4j";

/**
 * Reads a sap.m.List, Table or Tree, all of whose rows so far are rendered.
 * @param {Control} list
 * @returns {TableKind}
 */
export function readList(list) {
  const ITEM_TEXTS = ["title", "label", "value", "description", "intro", "number", "info"];
  const info = list.getBindingInfo("items");
  const binding = list.getBinding("items");
  const items = list.getItems();
  const shown = items.filter((/** @type {Control} */ item) => item.getVisible());
  const isData = (/** @type {Control} */ item) => !item.isGroupHeader();
  const data = shown.filter(isData);

  /** @returns {TableColumn[]} */
  const tableColumns = () =>
    list
      .getColumns(true)
      .filter((/** @type {Control} */ each) => each.getVisible())
      .filter((/** @type {Control} */ each) => each.isPopin() || !each.isHidden())
      .map((/** @type {Control} */ column) => ({
        title: "",
        names: [],
        control: column,
        cellOf: (/** @type {Control} */ row) => row.getCells?.()[column.getInitialOrder()],
        order: column.getSortIndicator?.(),
      }));

  /** @returns {TableColumn[]} */
  const itemColumns = () =>
    ITEM_TEXTS.map((name) => {
      const title = name[0].toUpperCase() + name.slice(1);
      const textOf = (/** @type {Control} */ item) =>
        ui5.normalise(item.getMetadata().getProperty(name)?.get(item));
      return { title, names: [title, name], cellOf: () => undefined, textOf };
    });
  const isDeclared = (/** @type {TableColumn} */ column) =>
    data.some((/** @type {Control} */ item) => item.getMetadata().hasProperty(column.names[1]));
  const isTable = ui5.is(list, "sap.m.Table");
  const declared = isTable ? [] : itemColumns().filter(isDeclared);
  const filled = declared.filter((column) => data.some(column.textOf));

  const loaded = items.filter(isData).length;
  const final = Boolean(binding?.isLengthFinal?.() ?? true);
  const grows =
    list.getGrowing() && binding && shown.length > 0 && (!final || loaded < binding.getLength());
  // An item that hides itself is in the binding, yet nobody reaches it.
  const showsAll = info?.template && !info.template.isBound("visible") && loaded === data.length;
  const trigger = ui5.byId(`${list.getId()}-trigger`);
  const upwards = list.getGrowingDirection() === "Upwards";
  const scrolls = list.getGrowingScrollToLoad() && !(trigger && ui5.isVisible(trigger));

  let index = 0;
  return {
    control: list,
    binding,
    modelName: info?.model,
    columns: isTable ? tableColumns() : filled,
    blankColumns: declared.filter((column) => !filled.includes(column)),
    rows: shown.map((/** @type {Control} */ item, /** @type {number} */ position) => ({
      control: item,
      position,
      index: isData(item) ? index++ : -1,
      kind: isData(item) ? "data" : "group",
      title: isData(item) ? "" : ui5.normalise(item.getTitle?.()) || ui5.shownText(item),
      selected: item.getSelected(),
      expanded:
        ui5.is(item, "sap.m.TreeItemBase") && !item.isLeaf() ? item.getExpanded() : undefined,
      selector() {
        const mode = item.getMode();
        return mode === "SingleSelectMaster"
          ? item
          : /Select/.test(mode) && (item.getModeControl() ?? undefined);
      },
      expander: () => ui5.byId(`${item.getId()}-expander`),
      deleter: () => (item.getMode() === "Delete" ? item.getModeControl() : undefined),
    })),
    count: grows ? (final && showsAll ? binding.getLength() : undefined) : data.length,
    growth: grows ? { by: scrolls ? "scroll" : "press", upwards } : undefined,
    templates(column) {
      const template = showsAll ? info.template : undefined;
      return [column?.control && template ? column.cellOf(template) : template].filter(Boolean);
    },
    growthTarget: () => (scrolls ? shown.at(upwards ? 0 : -1) : trigger),
    selectAll: () => ui5.byId(`${list.getId()}-sa`),
    deselectAll: () =>
      ["sa", "clearSelection"]
        .map((id) => ui5.byId(`${list.getId()}-${id}`))
        .find((each) => each && ui5.isVisible(each)),
  };
}
