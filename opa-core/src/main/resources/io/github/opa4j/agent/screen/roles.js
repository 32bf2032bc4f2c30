// What an element is, by ARIA and by HTML.

/** @type {Record<string, string>} */
const ROLES_BY_TAG = {
  article: "article",
  button: "button",
  dialog: "dialog",
  img: "img",
  li: "listitem",
  ol: "list",
  option: "option",
  select: "combobox",
  summary: "button",
  table: "table",
  td: "cell",
  textarea: "textbox",
  th: "columnheader",
  tr: "row",
  ul: "list",
};

/** @type {Record<string, string>} */
const ROLES_BY_INPUT_TYPE = {
  button: "button",
  checkbox: "checkbox",
  hidden: "",
  image: "button",
  radio: "radio",
  range: "slider",
  reset: "button",
  submit: "button",
};

const WIDGET_ROLE =
  /^(button|checkbox|combobox|gridcell|link|menuitem\w*|option|radio|searchbox|slider|spinbutton|switch|tab|textbox|treeitem)$/;

export const EDITABLE =
  "textarea, [contenteditable=''], [contenteditable=true], input:not([type=checkbox], [type=radio], [type=hidden], [type=file], [type=button], [type=submit], [type=reset], [type=range], [aria-hidden=true])";

/**
 * @param {Element} element
 * @returns {string} empty if it has none
 */
export function roleOf(element) {
  const declared = element.getAttribute("role")?.trim().split(" ")[0];
  if (declared) {
    return /^(none|presentation)$/.test(declared) ? "" : declared;
  }
  const tag = element.localName;
  if (tag === "input") {
    return ROLES_BY_INPUT_TYPE[/** @type {HTMLInputElement} */ (element).type] ?? "textbox";
  }
  if (tag === "a") {
    return element.hasAttribute("href") ? "link" : "";
  }
  if (/^(|true)$/.test(element.getAttribute("contenteditable") ?? "false")) {
    return "textbox";
  }
  return /^h[1-6]$/.test(tag) ? "heading" : (ROLES_BY_TAG[tag] ?? "");
}

/**
 * @param {Element} element
 * @returns {boolean} whether it is there to be pressed or filled in
 */
export function isWidget(element) {
  const role = roleOf(element);
  return WIDGET_ROLE.test(role) || (role === "listitem" && element.hasAttribute("tabindex"));
}
