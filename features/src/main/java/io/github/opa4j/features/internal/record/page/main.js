// The functions that Java calls.
import * as ui5 from "opa4j";
import { currentAct, endAct, refresh } from "./acts.js";
import { forgetClick, watchBrowser } from "./browser.js";
import { showToolbar, showView } from "./controls.js";
import { learnFields } from "./fields.js";
import { gestureCount, listenIn, listenToControls, safely } from "./input.js";
import { offerMessages } from "./messages.js";
import { isFrame, nativeSetTimeout, unfinishedWork } from "./model.js";
import { messagesAfter } from "./outbox.js";
import { notePasswordBoxes, reserveVariables } from "./secrets.js";
import { watchTransfers } from "./transfers.js";

const TICK = 50;

/** @type {RecorderSetUp | undefined} */
let installed;

/** @type {WeakSet<Document>} */
const heard = new WeakSet();

/** The number of gestures at which the page was last seen idle. @type {number | undefined} */
let idleAt;

function listenInFrames() {
  for (const frame of /** @type {HTMLIFrameElement[]} */ (
    window.length ? ui5.elementsIn(document).filter(isFrame) : []
  )) {
    const inner = frame.contentDocument;
    if (inner?.defaultView && !heard.has(inner)) {
      heard.add(inner);
      listenIn(inner.defaultView);
    }
  }
}

/** @param {boolean} isSettled */
function look(isSettled) {
  safely(() => {
    if (isSettled) {
      currentAct()?.settle?.();
    }
    refresh();
    offerMessages();
    notePasswordBoxes();
    listenInFrames();
  });
}

function tick() {
  nativeSetTimeout(tick, TICK);
  const count = unfinishedWork([], 0).reasons.length ? undefined : gestureCount();
  look(count !== undefined && count === idleAt);
  idleAt = count;
  forgetClick();
}

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {RecorderSetUp} setUp
 */
export function install(_document, _, setUp) {
  if (installed) {
    return;
  }
  installed = setUp;
  learnFields(setUp);
  reserveVariables(setUp.variables);
  // The toolbar listens first, and keeps its input from the recorder too.
  if (setUp.toolbar) {
    showToolbar();
  }
  listenIn(window);
  listenToControls();
  watchTransfers();
  watchBrowser();
  tick();
}

/**
 * Shows what Java has, and waits for more.
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {ToolbarView} view
 * @param {string} received the number of the last message that Java has
 * @param {number} longest in milliseconds
 * @returns {Promise<object[]> | null} null if this document has no recorder yet
 */
export function exchange(_document, _, view, received, longest) {
  if (!installed) {
    return null;
  }
  if (installed.toolbar) {
    showView(view);
  }
  return messagesAfter(received, longest);
}

/**
 * Brings the steps up to date on an idle page.
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {boolean} ending whether the act under way is over
 */
export function catchUp(_document, _, ending) {
  look(true);
  forgetClick();
  if (ending) {
    safely(() => endAct());
  }
}
