// Takes the idle time out of OPA5, and learns whether a journey starts an app of its own.
import { page } from "./native.js";
import { holdBack, retract, tell } from "./outbox.js";
/** @import { Entry, Orders } from "./types" */

const DEFAULT_POLL = 400;
// OPA5 takes a timer for a poll, and does not wait for it, if its cause had the same delay.
// So this is a delay that no app uses.
const FAST_POLL = 23;

let patched = false;
let fastPolls = false;
let hurried = false;
let animationsOff = false;
let unproven = false;
let abandoned = false;
let mayGoOn = () => true;

/** Whether anything has gone faster than in a plain browser. */
export function isHurried() {
  return hurried;
}

export function areAnimationsOff() {
  return animationsOff;
}

/** @param {() => boolean} condition until which OPA5 leaves the app as it is */
export function pauseUntil(condition) {
  mayGoOn = condition;
}

/**
 * @param {Entry} test
 * @param {Orders} orders
 */
export function beforeTest(test, orders) {
  const Opa = test.opa && page.sap?.ui?.require?.("sap/ui/test/Opa");
  const Opa5 = Opa && page.sap.ui.require("sap/ui/test/Opa5");
  fastPolls = orders.fastPolls && test.opa && !orders.unhurried.includes(test.key);
  if (!Opa5 || patched) {
    return;
  }
  patched = true;
  patchWaitFor(Opa);
  if (orders.noAnimations) {
    switchAnimationsOff();
  }
  if (orders.midway) {
    awaitOwnApp(Opa5);
  }
}

/** A journey that has not started an app by now counts on that of an earlier one. */
export function giveUpIfUnproven() {
  if (unproven) {
    unproven = false;
    abandoned = true;
    retract();
    tell("dependent");
  }
}

/** @param {any} Opa5 */
function awaitOwnApp(Opa5) {
  unproven = true;
  holdBack(true);
  for (const owner of [Opa5, Opa5.prototype]) {
    for (const name of ["iStartMyAppInAFrame", "iStartMyUIComponent"].filter((it) => owner[it])) {
      const start = owner[name];
      owner[name] = function (/** @type {unknown[]} */ ...parameters) {
        unproven = false;
        holdBack(false);
        return start.apply(this, parameters);
      };
    }
  }
}

/** @param {any} Opa */
function patchWaitFor(Opa) {
  const { waitFor } = Opa.prototype;
  Opa.prototype.waitFor = function (/** @type {any} */ options) {
    const { check = () => true, _stackDropCount = Opa.config._stackDropCount } = options ?? {};
    // OPA5 has words for such a call.
    if (!options || typeof check !== "function") {
      return waitFor.call(this, options);
    }
    const changed = { ...options, _stackDropCount: _stackDropCount + 1 };
    if (fastPolls && (options.pollingInterval ?? Opa.config.pollingInterval) === DEFAULT_POLL) {
      changed.pollingInterval = FAST_POLL;
      hurried = true;
    }
    changed.check = function (/** @type {unknown[]} */ ...parameters) {
      const met = !abandoned && mayGoOn() && check.apply(this, parameters);
      if (!met) {
        giveUpIfUnproven();
      }
      return met;
    };
    return waitFor.call(this, changed);
  };
}

function switchAnimationsOff() {
  const { ui } = page.sap;
  const behavior = ui.require("sap/ui/core/ControlBehavior") ?? ui.getCore?.().getConfiguration();
  behavior?.setAnimationMode("none");
  animationsOff = true;
  hurried = true;
}
