import * as ui5 from "opa4j";

/**
 * Reads how far a container has come, or else locates what to press next.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {(subject: Subject, pressed: string[]) => Progress} way
 * @param {string[]} pressed what has been pressed on the way
 * @param {boolean} locating
 */
export function progress(subject, _, way, pressed, locating) {
  // The app may answer a press by showing another page.
  if (pressed.length && !ui5.isVisible(subject)) {
    return locating ? undefined : { arrived: true };
  }
  const { actual, arrived, next } = way(subject, pressed);
  return locating ? next?.[1] : { actual, arrived, next: next?.[1] && next[0] };
}

/** Reads nothing, for a wait until its subject can be used. */
export function nothing() {
  return null;
}
