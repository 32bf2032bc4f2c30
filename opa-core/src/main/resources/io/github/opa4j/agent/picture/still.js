// Keeps still, for the moment of a picture, what moves by itself or follows the mouse.
import { elementAt, elementsOnPage, windowOf } from "../base/flat.js";
import { NativePromise, nativeFrame, nativeSetTimeout } from "../base/native.js";
import { boxOf } from "./view.js";
/** @import { Box } from "./view.js" */

const MOST_FRAMES_FOR_HOVER = 20;
const LONGEST_FRAME = 500;
const CARET = "* { caret-color: transparent !important }";
// A pane over the page takes the hover from whatever the mouse rests on.
const PANE = 'html::after { content: ""; position: fixed; inset: 0; z-index: 2147483647 }';
const TOASTS = ".sapMMessageToast { clip-path: inset(50%) !important }";
const FLOATING_BARS = "* { scrollbar-color: transparent transparent !important }";

/** @type {Array<() => void>} */
let undo = [];

function nextFrame() {
  return new NativePromise((resolve) => {
    nativeFrame(resolve);
    nativeSetTimeout(resolve, LONGEST_FRAME);
  });
}

/**
 * @param {Element} element
 * @returns {Box[]} its scroll bars that take up room, in its own frame
 */
function barsOf(element) {
  const { clientWidth, clientHeight, clientLeft, clientTop } = element;
  if (element === element.ownerDocument.documentElement) {
    const { innerWidth: right, innerHeight: bottom } = windowOf(element);
    const inner = element.ownerDocument.scrollingElement ?? element;
    return [
      { left: inner.clientWidth, top: 0, right, bottom },
      { left: 0, top: inner.clientHeight, right, bottom },
    ];
  }
  const style = getComputedStyle(element);
  if (!clientWidth || !/auto|scroll/.test(style.overflow)) {
    return [];
  }
  const box = element.getBoundingClientRect();
  const left = box.left + parseFloat(style.borderLeftWidth);
  const right = box.right - parseFloat(style.borderRightWidth);
  const top = box.top + clientTop;
  const bottom = box.bottom - parseFloat(style.borderBottomWidth);
  return [
    { left, top, right: box.left + clientLeft, bottom },
    { left: box.left + clientLeft + clientWidth, top, right, bottom },
    { left, top: top + clientHeight, right, bottom },
  ];
}

/**
 * @param {Element} element
 * @param {Box} bar
 */
function isUncovered(element, { left, top, right, bottom }) {
  const hit = elementAt(element.ownerDocument, { x: (left + right) / 2, y: (top + bottom) / 2 });
  return hit === element || element === element.ownerDocument.documentElement;
}

/**
 * @param {Document} inDocument
 * @param {string} css
 */
function addStyle(inDocument, css) {
  // Unlike a style element, this is allowed by any Content-Security-Policy.
  const sheet = new /** @type {any} */ (inDocument.defaultView).CSSStyleSheet();
  sheet.replaceSync(css);
  inDocument.adoptedStyleSheets = [...inDocument.adoptedStyleSheets, sheet];
  undo.push(() => {
    inDocument.adoptedStyleSheets = inDocument.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}

/** @param {Animation} animation */
function stop(animation) {
  const effect = /** @type {KeyframeEffect} */ (animation.effect);
  if (
    animation.playState !== "running" ||
    !(animation.timeline?.constructor.name === "DocumentTimeline" && animation.playbackRate) ||
    effect.target?.closest(".sapMMessageToast")
  ) {
    return;
  }
  if (Number.isFinite(effect.getComputedTiming().endTime)) {
    animation.finish();
  } else {
    // Unlike a pause, this leaves a style sheet in charge of the animation.
    const rate = animation.playbackRate;
    Object.assign(animation, { playbackRate: 0, currentTime: 0 });
    undo.push(() => (animation.playbackRate = rate));
  }
}

/**
 * @param {unknown} _
 * @param {unknown} __
 * @param {boolean} withToasts
 * @returns {Promise<Box[]>} the scroll bars to mask. Hiding these would move what lies beside them.
 */
export async function keepStill(_, __, withToasts) {
  release();
  const elements = elementsOnPage();
  const documents = new Set(elements.map((element) => element.ownerDocument));
  const bars = elements.flatMap((element) =>
    barsOf(element)
      .filter(({ left, top, right, bottom }) => right - left > 2 && bottom - top > 2)
      .map((bar) => ({ element, bar })),
  );
  const masks = bars
    .filter(({ element, bar }) => isUncovered(element, bar))
    .map(({ element, bar }) => boxOf(element, bar));
  const css = [CARET, withToasts ? "" : TOASTS, bars.length ? "" : FLOATING_BARS];
  documents.forEach((each) => addStyle(each, css.join("\n")));
  addStyle(document, PANE);
  for (let i = 0; i < MOST_FRAMES_FOR_HOVER && document.querySelector("body :hover"); i++) {
    await nextFrame();
  }
  for (const root of [...documents, ...elements.flatMap((each) => each.shadowRoot ?? [])]) {
    root.getAnimations().forEach(stop);
  }
  return masks;
}

export function release() {
  undo.forEach((step) => step());
  undo = [];
}
