import * as ui5 from "opa4j";
import { nearestType } from "./types.js";

/**
 * A title names the dialog that a control has made to open as, and the verbs are that control's.
 * A popup goes by its ID from here on, since its title may change with each press.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string[]} types those that know the verb
 * @returns {{type?: string, owner?: string}}
 */
export function performer(subject, _, types) {
  const type = nearestType(subject, ui5, types);
  const isPopup = subject.getDomRef?.()?.matches(".sapMDialog, .sapMPopover");
  const opensAsIt = (/** @type {Control} */ each) =>
    nearestType(each, ui5, types) && each.getDomRef() === subject.getDomRef();
  const owner = isPopup && (type ? subject : ui5.all().find(opensAsIt));
  return owner ? { type: nearestType(owner, ui5, types), owner: owner.getId() } : { type };
}
