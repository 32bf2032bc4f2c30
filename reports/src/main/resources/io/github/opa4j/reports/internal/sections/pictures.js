/** @import { Helpers } from "../render/viewer/types" */

/**
 * @typedef {object} Comparison
 * @property {"same" | "differs" | "missing" | "written"} outcome
 * @property {string} name
 * @property {string} baseline
 * @property {string} text
 * @property {string} [expected]
 * @property {string} [actual]
 * @property {string} [difference]
 */

const OUTCOMES = {
  same: "is as its baseline",
  differs: "differs",
  missing: "has no baseline",
  written: "was written as the new baseline",
};
// Masks are transparent, and show as stripes.
const GROUND = "background: repeating-linear-gradient(45deg, #b8c2cc 0 6px, #dde3e9 6px 12px)";
const FRAME = "width: fit-content; max-width: 100%; outline: 1px solid var(--line); margin: 6px 0";

/** @param {Comparison} row */
export function isError({ outcome }) {
  return outcome === "differs" || outcome === "missing";
}

/**
 * Lays the actual picture over the expected one, up to where the slider stands.
 * @param {Comparison} row
 * @param {Helpers} helpers
 */
function slider({ expected, actual, difference }, { h, dataUrl }) {
  // The difference is as large as both, and so gives them one scale.
  const ground = h("img", {
    src: dataUrl(difference, "image/png"),
    alt: "",
    style: "display: block; max-width: 100%; visibility: hidden",
  });
  const layer = (/** @type {string | undefined} */ file, /** @type {string} */ alt) => {
    const image = h("img", { src: dataUrl(file, "image/png"), alt, style: "display: block" });
    const fit = () => (image.style.width = `${(100 * image.naturalWidth) / ground.naturalWidth}%`);
    [image, ground].forEach((each) => each.addEventListener("load", fit));
    return h("div", { style: `position: absolute; inset: 0; ${GROUND}` }, image);
  };
  const over = layer(actual, "Actual");
  const line = h("div", {
    style: "position: absolute; top: 0; bottom: 0; border-left: 1px solid var(--acting)",
  });
  const input = h("input", {
    type: "range",
    step: "any",
    value: 50,
    "aria-label": "Border between the expected and the actual picture",
    style: "flex: 1; min-width: 0",
  });
  const move = () => {
    over.style.clipPath = `inset(0 0 0 ${input.value}%)`;
    line.style.left = `${input.value}%`;
  };
  input.addEventListener("input", move);
  move();
  return [
    h("div", { style: "display: flex; gap: 8px; max-width: 480px" }, "Expected", input, "Actual"),
    h(
      "div",
      { style: `position: relative; ${FRAME}` },
      ground,
      layer(expected, "Expected"),
      over,
      line,
    ),
  ];
}

/**
 * @param {Comparison[]} rows
 * @param {Helpers} helpers
 */
export default function pictureRows(rows, helpers) {
  const { h, dataUrl } = helpers;
  const figure = (/** @type {string | undefined} */ file, /** @type {string} */ caption) =>
    file && [
      h("p", { class: "label" }, caption),
      h("img", {
        src: dataUrl(file, "image/png"),
        alt: caption,
        style: `display: block; ${FRAME}; ${GROUND}`,
      }),
    ];
  return rows.map((row) =>
    h(
      "div",
      { class: "attachment" },
      h("p", {}, h("strong", {}, row.name), ` ${OUTCOMES[row.outcome]}`),
      h("p", { class: "quiet" }, row.baseline),
      row.text && h("pre", {}, row.text),
      row.difference ? slider(row, helpers) : figure(row.actual, "Actual"),
      figure(row.difference, "Difference"),
    ),
  );
}
