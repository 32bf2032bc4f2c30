import { watchEnding } from "./ending.js";
import { errorsSoFar, noteError, watchErrors } from "./errors.js";
import { watchLoading } from "./loading.js";
import { page } from "./native.js";
import { areAnimationsOff, isHurried } from "./opa5.js";
import { take } from "./outbox.js";
import { offerSuiteClass } from "./suite.js";
import { follow, ownTimeout, watchOutsideErrors } from "./tests.js";
/** @import { Orders } from "./types" */

/**
 * Runs in each document, before its own scripts.
 * @param {Orders} orders
 */
export default function install(orders) {
  if (window !== window.top) {
    joinTop();
  } else if (location.protocol.startsWith("http")) {
    lead(orders);
  }
}

/** @param {Orders} orders */
function lead(orders) {
  const state = () => ({ errors: errorsSoFar(), ownTimeout: ownTimeout(), hurried: isHurried() });
  Object.defineProperty(window, "__opa4jSuite", {
    value: {
      take: (/** @type {string} */ visit, /** @type {number} */ at) => take(visit, at, state),
      noteError,
      areAnimationsOff,
    },
  });
  // ChromeDriver assigns to this global in each call, and QUnit's "noglobals" would blame the test.
  Object.defineProperty(window, "ret_nodes", { writable: true, configurable: true });
  watchErrors(noteError);
  watchOutsideErrors();
  watchLoading();
  offerSuiteClass();
  watchEnding(orders);

  /** @type {any} */
  let current;
  Object.defineProperty(window, "QUnit", {
    configurable: true,
    get: () => current,
    set: (value) => {
      // Without a version it is only the configuration for a QUnit that is yet to come.
      if (value !== current && value?.version && value.config?.queue) {
        follow(value, orders);
      }
      current = value;
    },
  });
}

function joinTop() {
  let top;
  try {
    top = page.top.__opa4jSuite;
  } catch {
    // OPA5 cannot look into a frame of another origin either.
  }
  if (top) {
    watchErrors(top.noteError);
    if (top.areAnimationsOff()) {
      page["sap-ui-config"] ??= { animationMode: "none" };
    }
  }
}
