// Whether something is of a type, in any of the ways that the catalogue names one.
import { perClass } from "../base/memo.js";
import { classesOf, domOf, isA, isDom } from "../ui5/tree.js";
import { isOfType } from "./catalogue.js";
import { principalOf } from "./parts.js";
import { roleOf } from "./roles.js";

const ROLE_PREFIX = "role:";
const BARE_CLASS = /^(?!sap\.)|^sap\.ui\.(base|core|demo|webc)\./;

const isBare = perClass((control) => classesOf(control).every((name) => BARE_CLASS.test(name)));

/**
 * A control that is built on one of UI5's is known by that class, and its roles are private.
 * @param {Subject} subject
 */
function goesByRole(subject) {
  return isDom(subject) || isBare(subject);
}

/**
 * @param {Subject} subject
 * @param {string} type a UI5 class or interface, a tag, `html:` and CSS, or `role:` and a role
 * @returns {boolean}
 */
export function isType(subject, type) {
  if (type.startsWith(ROLE_PREFIX)) {
    const principal = goesByRole(subject) ? principalOf(subject) : null;
    return principal !== null && roleOf(principal) === type.slice(ROLE_PREFIX.length);
  }
  const element = /[:-]/.test(type) ? domOf(subject) : null;
  return isA(subject, type) || (element !== null && isOfType(element, type));
}
