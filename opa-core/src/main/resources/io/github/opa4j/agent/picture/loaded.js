// Fonts and images arrive without the page being busy.
import { Problem } from "../base/problem.js";

/** A style's image tells nobody when it has come, but a second request for it does. @type {Map<string, HTMLImageElement>} */
const backgrounds = new Map();

/**
 * @param {Element} element
 * @returns {HTMLImageElement[]}
 */
function imagesOf(element) {
  const urls = getComputedStyle(element).backgroundImage.matchAll(/url\("(http[^"]+)"\)/g);
  const ofStyle = [...urls].map(([, src]) => {
    const image = backgrounds.get(src) ?? Object.assign(new Image(), { src });
    backgrounds.set(src, image);
    return image;
  });
  return element.localName === "img"
    ? [/** @type {HTMLImageElement} */ (element), ...ofStyle]
    : ofStyle;
}

/** @param {Element[]} elements those in the picture */
export function requireLoaded(elements) {
  const image = elements.flatMap(imagesOf).find((each) => !each.complete);
  if (image) {
    throw new Problem("stillLoading", { what: `the image ${image.src.slice(0, 200)}` });
  }
  for (const each of new Set(elements.map((element) => element.ownerDocument))) {
    const font = [...each.fonts].find(({ status }) => status === "loading");
    if (font) {
      throw new Problem("stillLoading", { what: `the font ${font.family}` });
    }
  }
}
