// Tells a field's own list or calendar from the other popups that open while it is edited.
import * as ui5 from "opa4j";
import { isComposite } from "./fields.js";
import { isDom, pickerOf } from "./model.js";
import { openPopups } from "./popups.js";

export class FieldPopups {
  /**
   * @param {Subject} field
   * @param {Subject} root the field itself, or the composite one of which it is a part
   */
  constructor(field, root) {
    this.field = field;
    this.root = root;
    this.before = openPopups();
  }

  /** @returns {Element | undefined} */
  list() {
    const { field } = this;
    return isDom(field) || field.bIsDestroyed || !field.getDependents
      ? undefined
      : pickerOf(field)?.getDomRef();
  }

  isListOpen() {
    return Boolean(this.list());
  }

  /** @returns {Element[]} the popups that have opened since, and that are no part of the field */
  foreign() {
    const own = this.list();
    return openPopups().filter((each) => each !== own && !this.before.includes(each));
  }

  /** @param {Element} element */
  listHolds(element) {
    const id = ui5.principal(this.field)?.getAttribute("aria-controls");
    const offered = this.foreign().filter(
      (each) => isComposite(this.root) && !each.matches(".sapMDialog"),
    );
    const item = /** @type {any} */ (ui5.element(this.field))?.staticAreaItem;
    const lists = [this.list(), id && document.getElementById(id), item, ...offered];
    return (
      lists.some((each) => each && ui5.holds(each, element)) ||
      (!ui5.holds(ui5.element(this.root), element) &&
        !this.before.some((each) => each.contains(element)) &&
        !isDom(this.field) &&
        this.ownsControlAt(element))
    );
  }

  /** Whether a dialog or popover of the app's own, such as a value help, has opened since. */
  hasAppOpenedOne() {
    const css = isComposite(this.root) ? ".sapMDialog" : ".sapMDialog, .sapMPopover";
    return this.foreign().some((each) => each.matches(css) && !this.ownsControlAt(each));
  }

  /** @param {Element} element */
  ownsControlAt(element) {
    const line = [ui5.closest(element), ...ui5.ancestors(element)].filter(Boolean);
    const below = line.slice(0, Math.max(0, line.indexOf(this.field)));
    return below.length > 0 && below.every((each) => each.sParentAggregationName !== "dependents");
  }
}
