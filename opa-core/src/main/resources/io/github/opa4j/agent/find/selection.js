// How the running look has come by its subject, for the input that follows.

/** @type {Found} */
let selection = { stillHolds: () => true };

/** @param {Found} made */
export function noteSelection(made) {
  selection = made;
}

export function currentSelection() {
  return selection;
}

/** @returns {import("./query.js").Query} for a script that runs only with a selector */
export function selectedQuery() {
  return /** @type {import("./query.js").Query} */ (selection.query);
}
