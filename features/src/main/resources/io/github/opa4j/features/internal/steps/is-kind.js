/**
 * Says whether a person would call a control or DOM element by this word. A control counts by the
 * name of its class or of a base class, so that an app's own `RoundTile` is a tile.
 * @param {Subject} subject
 * @param {Toolbox} ui5
 * @param {string[]} adapted the types that have a field adapter, which may be a team's own
 * @param {string} kind
 * @returns {boolean}
 */
(subject, ui5, adapted, kind) => {
  /** @type {Record<string, [classes: RegExp, css: string]>} */
  const kinds = ui5.once("kinds", () => ({
    button: [
      /(?<!Radio)Button$/,
      "button, summary, [role=button], input:is([type=button], [type=submit], [type=reset])",
    ],
    link: [/Link$/, "a[href], [role=link]"],
    field: [
      /(Input|Field|FieldBase|Select|Picker)$/,
      "input:not([type=button], [type=submit], [type=reset], [type=hidden]), textarea, select, [contenteditable=true]",
    ],
    checkbox: [
      /(CheckBox|Switch|RadioButton)$/,
      "input:is([type=checkbox], [type=radio]), [role=checkbox], [role=switch], [role=radio]",
    ],
    text: [
      /(Text|Title|Label|Link|Status|Number|Attribute|Identifier|ObjectHeader|MessageStrip|Message|Currency|HTML)$/,
      "h1, h2, h3, h4, h5, h6, p, label, output",
    ],
    dialog: [/(Dialog|Popover)$/, "dialog, [role=dialog], [role=alertdialog]"],
    table: [/(Table|List|ListBase|Tree)$/, "table, ul, ol"],
    list: [/(Table|List|ListBase|Tree)$/, "table, ul, ol"],
    tab: [/(IconTabFilter|TabStripItem|Tab)$/, "[role=tab], .sapUxAPAnchorBarButton"],
    tile: [/(Tile|Card)$/, "article"],
  }));
  const hasWords = () =>
    [...subject.childNodes].some(
      (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue.trim(),
    );

  if (subject instanceof Element) {
    if (kind in kinds) {
      return subject.matches(kinds[kind][1]) || (kind === "text" && hasWords());
    }
    const known = Object.values(kinds).some(([, css]) => subject.matches(css));
    return known || hasWords() || (kind === "control" && subject.matches("[id], [title], [role]"));
  }
  if (!(kind in kinds)) {
    return true;
  }

  // The box that selects a row is not one of its fields.
  if (kind === "field" && subject.getParent()?.getModeControl?.() === subject) {
    return false;
  }
  const [classes, css] = kinds[kind];
  const metadata = subject.getMetadata();
  const byClass = ui5.once(`${kind} ${metadata.getName()}`, () => {
    for (let each = metadata; each; each = each.getParent()) {
      if (classes.test(each.getName())) {
        return true;
      }
    }
    return kind === "field" && adapted.some((type) => ui5.is(subject, type));
  });
  if (byClass) {
    return true;
  }
  const isTextAfterLabel = () => {
    const siblings = subject.getParent()?.mAggregations?.[subject.sParentAggregationName];
    const before = Array.isArray(siblings) && siblings[siblings.indexOf(subject) - 1];
    return (
      /(Text|Number|Status)$/.test(metadata.getName()) &&
      ui5.is(before, "sap.m.Label") &&
      !before.getLabelFor()
    );
  };
  switch (kind) {
    case "field":
      // A form in display mode has texts for fields.
      return (
        subject.sParentAggregationName === "fields" ||
        ui5.labels(subject).length > 0 ||
        isTextAfterLabel()
      );
    case "link":
      return Boolean(
        subject.getTitleActive?.() ||
        (ui5.is(subject, "sap.m.ObjectAttribute") && subject.getActive()),
      );
    case "button":
    case "tab":
    case "checkbox":
      return Boolean(subject.getDomRef()?.matches(css));
    default:
      return false;
  }
};
