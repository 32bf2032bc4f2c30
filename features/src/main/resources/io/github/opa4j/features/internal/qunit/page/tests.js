// Follows QUnit 1 or 2 from test to test.
import { plainText, rejectionText, takeErrors, uncaughtText } from "./errors.js";
import { now } from "./native.js";
import { beforeTest, giveUpIfUnproven, isHurried, pauseUntil } from "./opa5.js";
import { beat, holdBack, tell } from "./outbox.js";
import { entryOf, watchRegistration } from "./registry.js";
/** @import { Check, Orders } from "./types" */

// Of each kind, passed and failed. A test may assert in a loop.
const MOST_CHECKS = 100;
const MODULE_ERROR = /^ModuleError|^Error: failed to (load|resolve|execute)/i;

/** The times at which something last happened, or 0. */
export const progress = { loaded: 0, begun: 0, tested: 0, done: 0, thrown: 0 };

/** @type {any} */
let config;

/** Tells of errors that no test takes the blame for. */
export function watchOutsideErrors() {
  /** @param {string} text */
  const thrown = (text) => {
    if (!config?.current) {
      progress.thrown = now();
      tell("thrown", { text });
    }
  };
  addEventListener("error", (event) => thrown(uncaughtText(event)));
  // QUnit passes over rejections, but this is how UI5 tells of a file of tests that is missing or throws.
  addEventListener("unhandledrejection", ({ reason }) => {
    if (MODULE_ERROR.test(plainText(reason))) {
      thrown(rejectionText(reason));
    }
  });
}

/** @returns {number} the milliseconds after which QUnit itself ends the running test, or 0 */
export function ownTimeout() {
  return Number(config?.current && (config.current.timeout ?? config.testTimeout)) || 0;
}

/**
 * @param {any} QUnit
 * @param {any} details
 * @returns {Check}
 */
function checkOf(QUnit, { result, message, expected, actual, negative, source }) {
  const check = { passed: !!result, message: plainText(message ?? ""), time: now() };
  if (result) {
    return check;
  }
  // ok(false) and thrown errors compare nothing that their message does not say.
  /** @param {unknown} value */
  const isNothing = (value) => value === undefined || value === null;
  const isBare =
    message && (expected === true ? actual === false : isNothing(expected) && isNothing(actual));
  /** @param {unknown} value */
  const dump = (value) => plainText(QUnit.dump.parse(value));
  return {
    ...check,
    source: plainText(source ?? ""),
    ...(isBare
      ? {}
      : { expected: (negative ? "not " : "") + dump(expected), actual: dump(actual) }),
  };
}

/**
 * @param {any} QUnit
 * @param {Orders} orders
 */
export function follow(QUnit, orders) {
  config = QUnit.config;
  progress.loaded = now();
  /** @type {Check[]} */
  let checks = [];
  let counts = { passed: 0, failed: 0 };
  let start = 0;

  watchRegistration(QUnit, orders, ({ name }) => name === "global failure" && progress.thrown > 0);
  QUnit.begin(() => (progress.begun = now()));
  QUnit.testStart(() => {
    const test = entryOf(config.current);
    checks = [];
    counts = { passed: 0, failed: 0 };
    start = progress.tested = now();
    progress.done = 0;
    beforeTest(test, orders);
    tell("start", test);
  });
  QUnit.log((/** @type {any} */ details) => {
    beat();
    if (++counts[details.result ? "passed" : "failed"] <= MOST_CHECKS) {
      checks.push(checkOf(QUnit, details));
    }
    if (!details.result && counts.failed === 1 && !details.todo) {
      giveUpIfUnproven();
      // The verdict stands, so waiting for the screenshot cannot change it.
      pauseUntil(tell("failing", { hurried: isHurried() }));
    }
  });
  QUnit.testDone((/** @type {any} */ { skipped, todo, failed, total }) => {
    if (!skipped) {
      giveUpIfUnproven();
    }
    tell("result", {
      ...{ skipped, todo, failed, total, checks, start },
      end: now(),
      errors: takeErrors(),
      hurried: isHurried(),
    });
  });
  QUnit.done(() => {
    progress.done = now();
    holdBack(false);
  });
}
