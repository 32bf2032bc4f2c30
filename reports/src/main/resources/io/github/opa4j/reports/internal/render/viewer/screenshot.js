import { dataUrl } from "./data.js";
import { emptyNote, h } from "./dom.js";
/** @import { Box, Snapshot } from "./types" */

/**
 * @typedef {object} Picture
 * @property {HTMLElement} element
 * @property {(box?: Box) => void} point outlines a box
 * @property {(note?: HTMLElement) => void} annotate puts a note beneath it, and into view
 * @property {() => void} shrink
 */

/**
 * Lets a figure fill the window. The browser's own dialog keeps the focus in it, and knows Escape.
 * @param {HTMLElement} figure
 */
function enlarging(figure) {
  const dialog = h("dialog", { "aria-label": "Screenshot" });
  const element = h("div", {}, figure, dialog);
  const button = h("button", { type: "button", class: "enlarge" }, "Enlarge");
  const shrink = () => {
    if (dialog.contains(figure)) {
      dialog.close();
      dialog.before(figure);
      element.style.minHeight = "";
      button.textContent = "Enlarge";
      button.focus({ preventScroll: true });
    }
  };
  button.addEventListener("click", () => {
    if (dialog.open) {
      shrink();
    } else {
      element.style.minHeight = `${element.offsetHeight}px`;
      button.textContent = "Close";
      dialog.append(figure);
      dialog.showModal();
    }
  });
  dialog.addEventListener("close", () => dialog.open || shrink());
  return { element, button, shrink };
}

/**
 * A screenshot with the step's target and near misses outlined.
 * @param {Snapshot} snapshot
 * @param {(x: number, y: number) => void} [pick] gets a clicked point, in the page's pixels
 * @returns {Promise<Picture>} once its size is known, so that nothing moves when it is shown
 */
export async function screenshotView(snapshot, pick) {
  const src = dataUrl(snapshot.imageFile);
  if (!src) {
    const element = emptyNote("The screenshot is not in this file.");
    return { element, point() {}, annotate() {}, shrink() {} };
  }
  const image = h("img", { src, alt: "Screenshot of the page" });
  await new Promise((resolve) => (image.onload = image.onerror = resolve));
  const pageWidth = () => snapshot.width || image.naturalWidth;
  /** @type {(outline: HTMLElement, box: Box) => void} */
  const place = (outline, box) => {
    const width = pageWidth();
    const height = (width * image.naturalHeight) / image.naturalWidth;
    Object.assign(outline.style, {
      left: `${(100 * box.left) / width}%`,
      top: `${(100 * box.top) / height}%`,
      width: `${(100 * box.width) / width}%`,
      height: `${(100 * box.height) / height}%`,
    });
  };
  const pointer = h("span", { class: "outline picked", hidden: true });
  const frame = h("div", { class: pick ? "shot pickable" : "shot" }, image, pointer);
  /** @type {import("./dom.js").Child[]} */
  const legend = [];
  for (const [boxes = [], kind, label] of /** @type {const} */ ([
    [snapshot.targets, "target", "Target"],
    [snapshot.nearMisses, "miss", "Near miss"],
  ])) {
    for (const box of boxes) {
      place(frame.appendChild(h("span", { class: `outline ${kind}` })), box);
    }
    legend.push(boxes.length > 0 && h("span", { class: `legend ${kind}` }, label));
  }
  image.addEventListener("click", (event) => {
    const scale = pageWidth() / image.clientWidth;
    pick?.(event.offsetX * scale, event.offsetY * scale);
  });
  const figure = h("figure");
  const notes = h("div", { class: "notes" });
  const { element, button, shrink } = enlarging(figure);
  figure.append(
    h("figcaption", {}, legend, h("span", { class: "quiet grow" }, snapshot.url), button),
    frame,
    notes,
  );
  return {
    element,
    shrink,
    annotate(note) {
      notes.replaceChildren(...(note ? [note] : []));
      note?.scrollIntoView({ block: "nearest" });
      note?.focus({ preventScroll: true });
    },
    point(box) {
      pointer.hidden = !box;
      if (box) {
        place(pointer, box);
      }
    },
  };
}
