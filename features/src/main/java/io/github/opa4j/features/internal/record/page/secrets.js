// Passwords stay in the page. A step gets the name of a variable in their place.
const SHORTEST_SOUGHT = 4;

/** @type {Map<string, string>} */
const variables = new Map();

/** @type {Set<string>} */
const taken = new Set();

/** A field that shows its password for a moment still has one. @type {WeakSet<Element>} */
const boxes = new WeakSet();

/** @param {string[]} names */
export function reserveVariables(names) {
  names.forEach((name) => taken.add(name));
}

export function notePasswordBoxes() {
  document.querySelectorAll("input[type=password]").forEach((box) => boxes.add(box));
}

/** @param {Element | undefined} box */
export function isPasswordBox(box) {
  if (box?.matches("[type=password], [autocomplete$=password]")) {
    boxes.add(box);
  }
  return Boolean(box && boxes.has(box));
}

/**
 * @param {string} password
 * @returns {string} the same for the same password, and another for each other
 */
export function variableFor(password) {
  let name = "PASSWORD";
  for (let number = 2; taken.has(name); number++) {
    name = `PASSWORD_${number}`;
  }
  return variables.get(password) ?? name;
}

/** @param {string} password one that has been typed to its end */
export function keepSecret(password) {
  const name = variableFor(password);
  variables.set(password, name);
  taken.add(name);
}

/** @param {string} text */
export function withoutSecrets(text) {
  const whole = variables.get(text);
  const sought = [...variables.keys()].filter((each) => each.length >= SHORTEST_SOUGHT);
  const secret = whole ? text : sought.find((each) => text.includes(each));
  /** @type {string} */
  const hidden = secret
    ? text
        .split(secret)
        .map(withoutSecrets)
        .join(`{env>${variables.get(secret)}}`)
    : text.replace(/\{(env|@?i18n\w*|sap(\.\w+)+)>[^{}]+}/g, "\\$&");
  return hidden;
}
