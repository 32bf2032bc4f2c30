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

export function spoil(subject, _, change) {
  const target = element(subject);
  if (change === "REMOVED") {
    subject.getVisible && override(subject, "getVisible");
    target && setAttribute(target, "style", (style) => `${style}; display: none !important`);
  } else if (subject.getEnabled) {
    override(subject, "getEnabled");
  } else if (target) {
    setAttribute(target, "aria-disabled", () => "true");
  }
}

export function mend() {
  mends.splice(0).reverse().forEach((each) => each());
}
