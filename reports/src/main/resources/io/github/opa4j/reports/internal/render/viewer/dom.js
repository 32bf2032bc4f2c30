// Builds elements. Strings always become text nodes, never markup.
/** @import { Source, Status } from "./types" */

/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, any>} [attributes] a function listens to the event of that name
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  for (const child of children.flat()) {
    if (child || child === 0) {
      element.append(typeof child === "number" ? String(child) : child);
    }
  }
  return element;
}

/**
 * A disclosure whose content is built when it first opens.
 * @param {Child[]} summary
 * @param {() => Child[]} content
 * @param {Record<string, any>} [attributes]
 */
export function disclosure(summary, content, attributes = {}) {
  const details = h("details", attributes, h("summary", {}, summary));
  const fill = () => details.append(h("div", { class: "content" }, content()));
  if (details.open) {
    fill();
  } else {
    details.addEventListener("toggle", fill, { once: true });
  }
  return details;
}

/**
 * A row of a description list.
 * @param {string} name
 * @param {...Child} value
 */
export function fact(name, ...value) {
  return h("div", {}, h("dt", {}, name), h("dd", {}, value));
}

/** @param {Status} status */
export function statusMark(status) {
  const signs = { failed: "✕", interrupted: "!", retried: "↻", skipped: "–", passed: "✓" };
  return h("span", { class: `mark ${status}`, role: "img", "aria-label": status }, signs[status]);
}

/** @param {number} millis */
export function timeText(millis) {
  const seconds = Math.round(millis / 1000);
  if (seconds >= 60) {
    return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  }
  return millis < 999.5 ? `${Math.round(millis)} ms` : `${(millis / 1000).toFixed(1)} s`;
}

/** @param {Source} source */
export function placeText({ file, line }) {
  return line > 0 ? `${file}:${line}` : file;
}

/** @param {Source} source */
export function sourceLine(source) {
  return h(
    "p",
    { class: "source" },
    h("span", { class: "quiet", title: source.file }, placeText(source).replace(/.*\//, "")),
    source.code && h("code", {}, source.code),
  );
}

/** @param {string} text */
export function emptyNote(text) {
  return h("p", { class: "empty" }, text);
}

/**
 * @param {string} text
 * @param {string} what
 */
export function copyButton(text, what) {
  const button = h("button", { type: "button", "aria-label": `Copy ${what}` }, "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      // A page that is served without TLS has no clipboard.
      getSelection()?.selectAllChildren(button.previousSibling ?? button);
      button.textContent = "Press Ctrl+C";
    }
  });
  button.addEventListener("blur", () => (button.textContent = "Copy"));
  return button;
}

/**
 * @param {string} query
 * @returns {(text: string) => boolean} whether a text has all of the query's words
 */
export function searcher(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => !words.length || words.every((word) => text.toLowerCase().includes(word));
}

/**
 * @template T, K
 * @param {T[]} items
 * @param {(item: T) => K} keyOf
 * @returns {Array<[K, T[]]>} in the order of first appearance
 */
export function grouped(items, keyOf) {
  /** @type {Map<K, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return [...groups];
}
