/** Why a step cannot go on, as data. Java writes the prose. */
export class Problem {
  /**
   * @param {string} kind
   * @param {Record<string, any>} [details]
   * @param {boolean} [hopeless] whether waiting cannot help
   */
  constructor(kind, details = {}, hopeless = false) {
    this.kind = kind;
    this.details = details;
    this.hopeless = hopeless;
  }
}

/** A control or element in a problem's details. Describing it is costly, so that waits until Java is told. */
export class Mention {
  /** @param {Subject} subject */
  constructor(subject) {
    this.subject = subject;
  }
}

/** @type {Problem[]} */
let doubts = [];

/** @param {Problem} doubt why the answer of the running look may prove nothing */
export function noteDoubt(doubt) {
  doubts.push(doubt);
}

/** @returns {Problem[]} the doubts since the last time that they were taken */
export function takeDoubts() {
  const taken = doubts;
  doubts = [];
  return taken;
}
