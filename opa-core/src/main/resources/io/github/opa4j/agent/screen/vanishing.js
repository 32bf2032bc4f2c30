// The ways in which CSS takes from sight what the browser still counts as visible.
import { flatLine, flatParent, windowOf } from "../base/flat.js";

const FAINTEST_SEEN = 0.02;
const TRANSPARENT = /^rgba\(.*, 0\)$|\/ 0\)$/;
const FAR_INDENT = -500;

/** @param {string} colour as it is computed */
export function isTransparent(colour) {
  return TRANSPARENT.test(colour);
}

/**
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 * @returns {string | undefined} the rule by which it vanishes with all that it holds
 */
export function vanishingRule(element, style) {
  if (Number(style.opacity) < FAINTEST_SEEN) {
    return `opacity: ${style.opacity}`;
  }
  if (style.filter.includes("opacity(0)")) {
    return `filter: ${style.filter}`;
  }
  if (/^(inset\((50|100)%\)|circle\(0(px|%))/.test(style.clipPath)) {
    return `clip-path: ${style.clipPath}`;
  }
  if (style.clip.startsWith("rect") && /absolute|fixed/.test(style.position)) {
    const [top, right, bottom, left] = style.clip.slice(5).split(",").map(parseFloat);
    if (right - left <= 1 || bottom - top <= 1) {
      return `clip: ${style.clip}`;
    }
  }
  if (style.transform !== "none" || style.scale !== "none") {
    const box = element.getBoundingClientRect();
    if (element.clientWidth && element.clientHeight && !(box.width && box.height)) {
      return "a scale of 0";
    }
  }
  const isDot = element.clientWidth === 1 && element.clientHeight === 1;
  return isDot && style.overflowX !== "visible" ? "a size of one pixel" : undefined;
}

/**
 * @param {CSSStyleDeclaration} style
 * @returns {string | undefined} the rule by which text in that style leaves no mark
 */
export function inklessRule(style) {
  if (parseFloat(style.fontSize) < 2) {
    return `font-size: ${style.fontSize}`;
  }
  if (parseFloat(style.textIndent) < FAR_INDENT) {
    return `text-indent: ${style.textIndent}`;
  }
  const paintedOtherwise = () =>
    style.backgroundClip === "text" ||
    style.textShadow !== "none" ||
    parseFloat(style.webkitTextStrokeWidth) > 0;
  return isTransparent(style.webkitTextFillColor) && !paintedOtherwise()
    ? "transparent text"
    : undefined;
}

/**
 * @param {Element} element
 * @returns {boolean} whether it has a background or a border that shows
 */
export function hasFrameOrFill(element) {
  const style = getComputedStyle(element);
  return (
    !isTransparent(style.backgroundColor) ||
    style.backgroundImage !== "none" ||
    (parseFloat(style.borderTopWidth) > 0 && !isTransparent(style.borderTopColor))
  );
}

/**
 * @param {Element} element
 * @returns {{x: number, y: number}} -1 before the window, 1 beyond it, 0 where they overlap
 */
function sideOf(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(element);
  return {
    x: left < 0 && right <= 0 ? -1 : Number(right > left && left >= innerWidth),
    y: top < 0 && bottom <= 0 ? -1 : Number(bottom > top && top >= innerHeight),
  };
}

/** @param {Element} element */
function isOutside(element) {
  const { x, y } = sideOf(element);
  return Boolean(x || y);
}

/**
 * @param {Element} element
 * @param {"X" | "Y"} axis
 */
function letsPeopleScroll(element, axis) {
  const { documentElement, body } = element.ownerDocument;
  const overflow = (/** @type {Element} */ each) => getComputedStyle(each)[`overflow${axis}`];
  return element === documentElement
    ? ![element, body].some((each) => /hidden|clip/.test(overflow(each)))
    : /auto|scroll/.test(overflow(element));
}

/**
 * @param {Element} element one that lies outside the window
 * @param {CSSStyleDeclaration} style
 */
function canScrollTo(element, style) {
  if (style.position === "fixed") {
    return false;
  }
  const around = flatLine(flatParent(element)).filter(
    (each) => each.ownerDocument === element.ownerDocument,
  );
  const box = element.getBoundingClientRect();
  const across = around.reduce((sum, each) => sum + each.scrollLeft, 0);
  const down = around.reduce((sum, each) => sum + each.scrollTop, 0);
  const beforeTheStart =
    box.bottom + down <= 0 ||
    (style.direction === "rtl"
      ? box.left + across >= windowOf(element).innerWidth
      : box.right + across <= 0);
  const { x, y } = sideOf(element);
  return (
    !beforeTheStart &&
    (!x || across !== 0 || around.some((each) => letsPeopleScroll(each, "X"))) &&
    (!y || down !== 0 || around.some((each) => letsPeopleScroll(each, "Y")))
  );
}

/**
 * What merely overflows is left alone: controls such as the grid table scroll it by script.
 * @param {Element} element
 * @returns {Element | undefined} the element or ancestor that CSS has moved to where nobody can scroll
 */
export function placedOffPage(element) {
  /** @type {Element | undefined} */
  let outermost;
  for (let each = element; isOutside(each); each = /** @type {Element} */ (flatParent(each))) {
    outermost = each;
    if (flatParent(each)?.ownerDocument !== each.ownerDocument) {
      break;
    }
  }
  if (!outermost) {
    return undefined;
  }
  const style = getComputedStyle(outermost);
  const moved =
    /absolute|fixed/.test(style.position) ||
    style.transform !== "none" ||
    [style.left, style.top].some(parseFloat) ||
    [style.marginLeft, style.marginTop].some((margin) => parseFloat(margin) < 0);
  return moved && !canScrollTo(outermost, style) ? outermost : undefined;
}
