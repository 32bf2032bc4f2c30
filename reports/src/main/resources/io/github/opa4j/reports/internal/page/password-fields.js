import { closest, labels, stableId } from "opa4j";

/** @returns {string[]} */
export default function passwordFieldNames() {
  const fields = /** @type {HTMLInputElement[]} */ ([
    ...document.querySelectorAll("input[type=password]"),
  ]);
  return fields
    .flatMap((field) => {
      const control = closest(field);
      const own = [field.id, field.placeholder, field.title, field.ariaLabel, ...labels(field)];
      return control ? [...own, stableId(control), ...labels(control)] : own;
    })
    .map((name) => (name ?? "").replace(/[\s:*]+$/, ""))
    .filter(Boolean);
}
