// Where a picture's subject lies, once all that it shows has been loaded.
import { elementsOnPage, windowOf } from "../base/flat.js";
import { NativePromise, nativeFrame, nativeSetTimeout } from "../base/native.js";
import { Problem } from "../base/problem.js";
import { HOUSEKEEPING_INTERVAL } from "../ui5/runtime.js";
import { domOf } from "../ui5/tree.js";
import { requireLoaded } from "./loaded.js";

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

const LONGEST_FRAME = 2000;
// Borders and shadows often stick out of a container by this much.
const OVERHANG = 2;
const ROOM_FOR_BARS = 200;

/**
 * @param {Subject} subject a frame, or what has one
 * @returns {Box} whose corner is that of the frame's document
 */
export function contentOf(subject) {
  const element = /** @type {Element} */ (domOf(subject));
  const frame = element.querySelector("iframe, frame") ?? element;
  const { left, top, right, bottom } = frame.getBoundingClientRect();
  const style = getComputedStyle(frame);
  return {
    left: left + frame.clientLeft + parseFloat(style.paddingLeft),
    top: top + frame.clientTop + parseFloat(style.paddingTop),
    right,
    bottom,
  };
}

/**
 * @param {Element} element
 * @param {Box} [box] in the element's own frame
 * @returns {Box} in this document
 */
export function boxOf(element, box = element.getBoundingClientRect()) {
  const frame = element.ownerDocument === document ? null : windowOf(element).frameElement;
  const { left, top } = frame ? contentOf(frame) : { left: 0, top: 0 };
  const moved = {
    left: box.left + left,
    top: box.top + top,
    right: box.right + left,
    bottom: box.bottom + top,
  };
  return frame ? boxOf(frame, moved) : moved;
}

/** @param {Subject[]} subjects */
export function boxesOf(subjects) {
  return subjects.flatMap((subject) => domOf(subject) ?? []).map((element) => boxOf(element));
}

/**
 * @param {Element} element
 * @returns {Promise<IntersectionObserverEntry>} what the window and all scroll areas leave of it
 */
function sightOf(element) {
  return new NativePromise((resolve, reject) => {
    const observer = new IntersectionObserver(([entry]) => {
      observer.disconnect();
      resolve(entry);
    });
    observer.observe(element);
    nativeSetTimeout(() => reject(unsettled()), LONGEST_FRAME);
  });
}

function unsettled() {
  return new Problem("busy", { reasons: [{ kind: "rendering" }] });
}

/** UI5 learns of a new size by its regular check, which is due before this timer. */
export function afterResize() {
  return new NativePromise((resolve) => {
    nativeFrame(() => nativeSetTimeout(resolve, HOUSEKEEPING_INTERVAL + 20));
    nativeSetTimeout(resolve, LONGEST_FRAME);
  });
}

/**
 * @param {Element} element
 * @param {boolean} canGrow whether the window can be made taller
 */
async function partOf(element, canGrow) {
  const { intersectionRect: shown, boundingClientRect: whole } = await sightOf(element);
  const isCut = whole.width - shown.width > OVERHANG || whole.height - shown.height > OVERHANG;
  const isTall = whole.height > innerHeight / 2;
  if (canGrow && isTall && whole.height - shown.height > OVERHANG) {
    const outside = Math.max(0, whole.bottom - innerHeight) + Math.max(0, -whole.top);
    return { lacks: Math.ceil(outside) + ROOM_FOR_BARS };
  }
  if (isCut) {
    element.scrollIntoView({
      block: whole.height > innerHeight - ROOM_FOR_BARS ? "nearest" : "center",
      inline: "nearest",
      behavior: "instant",
    });
  }
  const { left, top } = element.getBoundingClientRect();
  if (Math.abs(left - whole.left) > 0.1 || Math.abs(top - whole.top) > 0.1) {
    throw unsettled();
  }
  const size = (/** @type {DOMRectReadOnly} */ { width, height }) =>
    `${Math.round(width)} x ${Math.round(height)}`;
  return {
    box: boxOf(element, shown),
    cut: isCut ? { shown: size(shown), whole: size(whole) } : undefined,
    isToast: Boolean(element.closest(".sapMMessageToast")),
  };
}

/**
 * @param {Subject} subject
 * @param {unknown} _
 * @param {boolean} canGrow
 */
export async function view(subject, _, canGrow) {
  const elements = elementsOnPage();
  const element = subject === document ? undefined : domOf(subject);
  if (element === null) {
    throw new Problem("notInPicture");
  }
  const part = element
    ? await partOf(element, canGrow)
    : { box: { left: 0, top: 0, right: innerWidth, bottom: innerHeight } };
  const { box } = part;
  if (!box) {
    return part;
  }
  requireLoaded(
    elements.filter((each) => {
      const { left, top, right, bottom } = boxOf(each);
      const hasBox = right > left || bottom > top || each.getClientRects().length;
      return (
        hasBox && left <= box.right && right >= box.left && top <= box.bottom && bottom >= box.top
      );
    }),
  );
  const theme = /\bsapUiTheme-(\S+)/.exec(document.documentElement.className)?.[1] ?? "plain";
  return { ...part, theme, scale: devicePixelRatio };
}
