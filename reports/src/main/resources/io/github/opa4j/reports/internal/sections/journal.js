import { eventRow } from "../render/viewer/events.js";
/** @import { PageEvent } from "../render/viewer/types" */

export { isPageError as isError } from "../render/viewer/events.js";

export const whenEmpty = "The page had no toast, message or error.";

/** @param {PageEvent[]} events */
export default function journalRows(events) {
  return events.map(eventRow);
}
