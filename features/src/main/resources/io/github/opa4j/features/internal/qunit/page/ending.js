// Decides when a page has said all that it will.
import { httpStatus, isLoading, quietFor } from "./loading.js";
import { later, now } from "./native.js";
import { tell } from "./outbox.js";
import { hasRegistered } from "./registry.js";
import { isSuite, tellSuite } from "./suite.js";
import { progress } from "./tests.js";
/** @import { Orders } from "./types" */

const LOOK = 25;
// A page that lets QUnit start by itself may register its tests after QUnit has found none.
const AFTER_NO_TESTS = 1500;
const AFTER_AN_ERROR = 1000;
const WITHOUT_QUNIT = 5000;

/** @type {(orders: Orders) => string | false} */
const endingOf = (orders) => {
  if (progress.done) {
    const grace = hasRegistered() ? LOOK : AFTER_NO_TESTS;
    return now() - progress.done >= grace && !isLoading() && quietFor() >= grace - LOOK && "done";
  }
  if (progress.begun) {
    return false;
  }
  const quiet = quietFor();
  if (progress.thrown && quiet >= AFTER_AN_ERROR) {
    return "notStarted";
  }
  return progress.loaded
    ? quiet >= orders.patience && "notStarted"
    : quiet >= Math.min(orders.patience, WITHOUT_QUNIT) && "noQUnit";
};

/** @param {Orders} orders */
export function watchEnding(orders) {
  const look = () => {
    const ending = endingOf(orders);
    if (!progress.begun && httpStatus() >= 400) {
      tell("httpError", { status: httpStatus() });
    } else if (!progress.tested && document.readyState === "complete" && isSuite()) {
      tellSuite();
    } else if (ending) {
      tell(ending);
    } else {
      later(look, LOOK);
    }
  };
  later(look, 0);
}
