import { dataUrl } from "./data.js";
import { emptyNote, h } from "./dom.js";
/** @import { Box, Snapshot } from "./types" */

/**
 * A screenshot with the step's target and near misses outlined.
 * @param {Snapshot} snapshot
 * @param {(x: number, y: number) => void} pick gets a clicked point, in the page's pixels
 * @returns {{element: HTMLElement, point: (box?: Box) => void}}
 */
export function screenshotView(snapshot, pick) {
  const src = dataUrl(snapshot.imageFile);
  if (!src) {
    return { element: emptyNote("The screenshot is not in this file."), point() {} };
  }
  const image = h("img", { src, alt: "Screenshot of the page" });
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
  const frame = h("div", { class: "shot" }, image, pointer);
  /** @type {import("./dom.js").Child[]} */
  const legend = [];
  for (const [boxes = [], kind, label] of /** @type {const} */ ([
    [snapshot.targets, "target", "Target"],
    [snapshot.nearMisses, "miss", "Near miss"],
  ])) {
    for (const box of boxes) {
      image.addEventListener("load", () =>
        place(frame.appendChild(h("span", { class: `outline ${kind}` })), box),
      );
    }
    legend.push(boxes.length > 0 && h("span", { class: `legend ${kind}` }, label));
  }
  image.addEventListener("click", (event) => {
    const scale = pageWidth() / image.clientWidth;
    pick(event.offsetX * scale, event.offsetY * scale);
  });
  const figure = h("figure");
  const zoom = h("button", { type: "button", "aria-pressed": "false" }, "Enlarge");
  const enlarge = (/** @type {boolean} */ large) =>
    zoom.setAttribute("aria-pressed", String(figure.classList.toggle("large", large)));
  zoom.addEventListener("click", () => enlarge(!figure.classList.contains("large")));
  zoom.addEventListener("keydown", (event) => event.key === "Escape" && enlarge(false));
  figure.append(
    h("figcaption", {}, legend, h("span", { class: "quiet grow" }, snapshot.url), zoom),
    frame,
  );
  return {
    element: figure,
    point(box) {
      pointer.hidden = !box;
      if (box) {
        place(pointer, box);
      }
    },
  };
}
