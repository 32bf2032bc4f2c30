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
