/** @import { Doubt, Helpers } from "../render/viewer/types" */

/**
 * @param {Doubt[]} doubts
 * @param {Helpers} helpers
 */
export default function doubtRows(doubts, { h }) {
  return doubts.map(({ text }) => h("p", { class: "warning" }, text));
}
