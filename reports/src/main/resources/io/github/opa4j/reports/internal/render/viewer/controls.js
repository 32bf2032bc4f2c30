import { copyButton, disclosure, h, searcher } from "./dom.js";
/** @import { Box, PageControl } from "./types" */

/** @param {PageControl} control */
function controlFacts(control) {
  const { properties = {}, bindings = {} } = control;
  /** @type {(name: string, ...value: import("./dom.js").Child[]) => HTMLElement} */
  const fact = (name, ...value) => h("div", {}, h("dt", {}, name), h("dd", {}, value));
  /** @type {(language: string, code?: string) => HTMLElement | undefined} */
  const selector = (language, code) =>
    code
      ? fact(
          language,
          h("code", { class: "selector" }, code),
          copyButton(code, `the ${language} selector`),
        )
      : undefined;
  return [
    h(
      "dl",
      {},
      selector("Java", control.java),
      selector("Gherkin", control.gherkin),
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
 * @returns {{element: HTMLElement, pick: (x: number, y: number) => void}}
 */
export function controlsView(controls, point) {
  const rows = controls.map((control) => {
    const show = () => point(control.box);
    const row = disclosure(
      [
        h("b", {}, control.type.split(".").pop()),
        !/(^|-)__[^-]*$|^__(?!.*--)/.test(control.id) &&
          h("code", {}, `#${control.id.split(/-{2,}/).pop()}`),
        control.text && h("span", { class: "quiet" }, control.text),
        control.hidden && h("span", { class: "tag" }, "hidden"),
      ],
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
    pick(x, y) {
      const area = (/** @type {Box=} */ box) => (box ? box.width * box.height : 0);
      const [hit] = rows
        .filter(
          ({ control: { box } }) =>
            box &&
            x >= box.left &&
            x <= box.left + box.width &&
            y >= box.top &&
            y <= box.top + box.height,
        )
        .sort((a, b) => area(a.control.box) - area(b.control.box));
      if (hit) {
        search.value = "";
        filter();
        rows.forEach(({ row }) => (row.open = row === hit.row));
        hit.row.querySelector("summary")?.focus({ preventScroll: true });
        tree.scrollTop = hit.row.offsetTop;
      }
    },
  };
}
