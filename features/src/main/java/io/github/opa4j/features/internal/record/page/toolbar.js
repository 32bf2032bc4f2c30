// Draws the toolbar. Its shadow root is closed, so neither the app nor the model of the screen sees it.
import { STYLE } from "./toolbar-style.js";

/** @typedef {{text: string, title?: string, on?: boolean, style?: string, press?: () => void}} Item */

const host = document.createElement("div");
const root = host.attachShadow({ mode: "closed" });
const mark = part("mark", root);
const toolbar = part("toolbar", root);
const bar = part("bar", toolbar);
const panel = part("panel", toolbar);

/** @type {WeakMap<Element, Item>} */
const items = new WeakMap();

/**
 * @param {string} name
 * @param {ParentNode} parent
 */
function part(name, parent) {
  const element = document.createElement("div");
  element.className = name;
  parent.append(element);
  return element;
}

/** @param {Item} item */
function drawn(item) {
  const element = document.createElement(item.press ? "button" : "div");
  Object.assign(element, {
    textContent: item.text,
    title: item.title ?? "",
    className: item.style ?? "",
    tabIndex: -1,
  });
  if (item.on !== undefined) {
    element.setAttribute("aria-pressed", String(item.on));
  }
  items.set(element, item);
  return element;
}

/**
 * @param {Item[]} buttons
 * @param {Item[]} lines
 */
export function draw(buttons, lines) {
  if (!host.isConnected) {
    // A policy that forbids inline styles allows a sheet that a script has made.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    root.adoptedStyleSheets = [sheet];
    document.documentElement.append(host);
  }
  const grows = lines.length > panel.childElementCount;
  bar.replaceChildren(...buttons.map(drawn));
  panel.replaceChildren(...lines.map(drawn));
  panel.scrollTop = grows ? panel.scrollHeight : panel.scrollTop;
}

/**
 * It goes by place, since a modal dialog of the browser's own takes all hits.
 * @param {MouseEvent} event
 * @returns {Item | undefined} an empty one between the items
 */
export function itemAt({ clientX: x, clientY: y }) {
  const isHit = (/** @type {Element} */ each) => {
    const box = each.getBoundingClientRect();
    return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
  };
  const holder = [bar, panel].find(isHit);
  const hit = holder && [...holder.children].find(isHit);
  return hit ? items.get(hit) : holder && { text: "" };
}

/** @param {MouseEvent} event */
export function moveTo({ clientX, clientY }) {
  const grip = /** @type {Element} */ (bar.firstElementChild).getBoundingClientRect();
  const left = Math.min(clientX - grip.width / 2, innerWidth - bar.offsetWidth);
  const top = Math.min(clientY - grip.height / 2, innerHeight - bar.offsetHeight);
  const isLow = top > innerHeight / 2;
  // In the lower half, the panel opens upwards.
  Object.assign(toolbar.style, {
    left: `${Math.max(0, left) + bar.offsetWidth / 2}px`,
    top: isLow ? "auto" : `${Math.max(0, top)}px`,
    bottom: isLow ? `${innerHeight - top - bar.offsetHeight}px` : "auto",
    flexDirection: isLow ? "column-reverse" : "column",
  });
}

/** @param {Element | null | undefined} element */
export function markAround(element) {
  const { left = 0, top = 0, width = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
  const [x, y, across, down] = [left, top, width, height].map((each) => `${each}px`);
  Object.assign(mark.style, {
    left: x,
    top: y,
    width: across,
    height: down,
    display: element ? "" : "none",
  });
}

/** @returns {Array<{text: string, x: number, y: number}>} what it shows, and where */
export function shownItems() {
  return [...bar.children, ...panel.children].map((each) => {
    const { left, top, width, height } = each.getBoundingClientRect();
    return {
      text: each.textContent ?? "",
      x: Math.round(left + width / 2),
      y: Math.round(top + height / 2),
    };
  });
}
