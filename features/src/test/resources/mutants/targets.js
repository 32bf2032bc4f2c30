// Removes and disables targets without a new rendering, so that all else stays as it is.
import { element } from "opa4j";

const mends = [];

function override(control, getter) {
  control[getter] = () => false;
  mends.push(() => delete control[getter]);
}

function setAttribute(target, name, value) {
  const before = target.getAttribute(name);
  target.setAttribute(name, value(before ?? ""));
  mends.push(() => (before === null ? target.removeAttribute(name) : target.setAttribute(name, before)));
}

/** A style sheet holds through a new rendering, which a dialog does by itself. */
function hide(target) {
  if (target.id && target.getRootNode() === document) {
    const sheet = document.head.appendChild(document.createElement("style"));
    sheet.textContent = `#${CSS.escape(target.id)} { display: none !important }`;
    mends.push(() => sheet.remove());
  }
  setAttribute(target, "style", (style) => `${style}; display: none !important`);
}

export function spoil(subject, _, change) {
  const target = element(subject);
  if (change === "REMOVED") {
    subject.getVisible && override(subject, "getVisible");
    target && hide(target);
  } else if (subject.getEnabled) {
    override(subject, "getEnabled");
  } else if (target) {
    setAttribute(target, "aria-disabled", () => "true");
  }
}

export function mend() {
  mends.splice(0).reverse().forEach((each) => each());
}
