import { copyButton, disclosure, fact, h, searcher } from "./dom.js";
/** @import { Box, PageControl } from "./types" */

/** @param {PageControl} control */
export function controlTitle({ type, id, text }) {
  const isGenerated = !id || /(^|-)__[^-]*$|^__(?!.*--)|^__[^-]*-[^-]/.test(id);
  return [
    h("b", {}, type.split(".").pop()),
    !isGenerated && h("code", {}, `#${id.split(/-{2,}/).pop()}`),
    text && h("span", { class: "quiet" }, text),
  ];
}

/** @param {PageControl} control */
export function selectorFacts({ gherkin, java }) {
  return Object.entries({ Gherkin: gherkin, Java: java }).map(
    ([language, code]) =>
      code &&
      fact(
        language,
        h("code", { class: "selector" }, code),
        copyButton(code, `the ${language} selector`),
      ),
  );
}

/** @param {PageControl} control */
function controlFacts(control) {
  const { properties = {}, bindings = {} } = control;
  return [
    h(
      "dl",
      {},
      selectorFacts(control),
      fact("Type", control.type),
      fact("ID", control.id),
      control.view && fact("View", control.view),
      control.context && fact("Context", h("code", {}, control.context)),
    ),
    h(
      "dl",
      { class: "properties" },
      [...new Set([...Object.keys(properties), ...Object.keys(bindings)])]
        .sort()
        .map((name) =>
          fact(
            name,
            name in properties && h("span", {}, properties[name] || '""'),
            bindings[name] && h("code", { class: "binding" }, `{${bindings[name]}}`),
          ),
        ),
    ),
  ];
}

/** @param {PageControl} control */
function controlWords({ type, id, text, view, context, properties = {}, bindings = {} }) {
  return [
    type,
    id,
    text,
    view,
    context,
    ...Object.entries(properties).map((pair) => pair.join("=")),
    ...Object.values(bindings),
  ].join("\n");
}

/**
 * The searchable control tree.
 * @param {PageControl[]} controls
 * @param {(box?: Box) => void} point shows where a control is
 * @returns {{element: HTMLElement, open: (control: PageControl) => void}}
 */
export function controlsView(controls, point) {
  const rows = controls.map((control) => {
    const show = () => point(control.box);
    const row = disclosure(
      [...controlTitle(control), control.hidden && h("span", { class: "tag" }, "hidden")],
      () => controlFacts(control),
      { class: "control", mouseenter: show, focusin: show },
    );
    row.style.setProperty("--depth", String(control.depth));
    return { control, row, words: controlWords(control) };
  });
  const search = h("input", {
    type: "search",
    class: "grow",
    "aria-label": "Search controls",
    placeholder: "Type, ID, text, property or path",
  });
  const withHidden = h("input", { type: "checkbox" });
  const count = h("span", { class: "quiet", role: "status" });
  const tree = h(
    "div",
    { class: "tree" },
    rows.map(({ row }) => row),
  );
  const filter = () => {
    const matches = searcher(search.value);
    rows.forEach(
      ({ control, row, words }) =>
        (row.hidden = Boolean(control.hidden && !withHidden.checked) || !matches(words)),
    );
    tree.classList.toggle("flat", Boolean(search.value.trim()));
    count.textContent = `${rows.filter(({ row }) => !row.hidden).length} of ${rows.length}`;
  };
  search.addEventListener("input", filter);
  withHidden.addEventListener("change", filter);
  filter();
  return {
    element: h(
      "div",
      { class: "controls" },
      h("div", { class: "bar" }, search, h("label", {}, withHidden, "Hidden too"), count),
      tree,
    ),
    open(wanted) {
      search.value = "";
      filter();
      rows.forEach(({ control, row }) => (row.open = control === wanted));
      const { row } = rows[controls.indexOf(wanted)];
      tree.scrollTop = row.offsetTop;
      tree.scrollIntoView({ block: "nearest" });
      row.querySelector("summary")?.focus();
    },
  };
}
