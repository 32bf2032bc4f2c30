// What the toolbar shows and does. It takes its input ahead of the app, which keeps its focus and popups.
import * as ui5 from "opa4j";
import { endAct, record } from "./acts.js";
import { checksAt } from "./checks.js";
import { gestureOn, safely, targetOf } from "./input.js";
import { isDom } from "./model.js";
import { send } from "./outbox.js";
import { draw, itemAt, markAround, moveTo } from "./toolbar.js";

const MOUSE =
  "pointerdown mousedown pointerup mouseup click dblclick auxclick contextmenu pointermove mousemove mouseover";

/** @type {ToolbarView} */
let view = { lines: [], notice: "" };
let listing = false;
let pointing = false;
let moving = false;

/** @type {RecordedStep[] | undefined} */
let choices;

/** Whether the press that is under way is the toolbar's, to its end. */
let owning = false;

/** @param {boolean} on */
function point(on) {
  pointing = on;
  choices = undefined;
  markAround(undefined);
  if (on) {
    endAct();
  }
}

/** @param {string} command */
function commanding(command) {
  return () => {
    point(false);
    endAct();
    send({ command });
  };
}

/** @param {RecordedStep} check */
function choice(check) {
  const rows = check.table ? ` (${check.table.length} lines)` : "";
  return {
    text: `Then ${check.text}${rows}`,
    press() {
      record(check);
      point(false);
    },
  };
}

function panelLines() {
  if (pointing) {
    const hint = choices
      ? choices.length
        ? "Pick a check:"
        : "Nothing can be checked there."
      : "Click what you want to check. Esc cancels.";
    return [{ text: hint }, ...(choices ?? []).map(choice)];
  }
  const { lines, notice } = view;
  const latest = lines
    .slice(lines.findLastIndex((line) => !line.offered && !line.check) + 1)
    .filter((line) => line.offered);
  const shown = (listing ? lines : latest).map(({ id, text, offered }) =>
    offered
      ? { text, title: "Add this check", press: () => send({ accept: id }) }
      : { text, style: "step" },
  );
  return [...shown, ...(notice ? [{ text: notice }] : [])];
}

function redraw() {
  const count = view.lines.filter((line) => !line.offered).length;
  draw(
    [
      { text: "opa", title: "Drag to move", style: "grip" },
      {
        text: "Check",
        title: "Add a check by pointing",
        on: pointing,
        press: () => point(!pointing),
      },
      {
        text: `Steps (${count})`,
        title: "Show the steps so far",
        on: listing,
        press: () => (listing = !listing),
      },
      { text: "Undo", title: "Remove the last step", press: commanding("undo") },
      {
        text: "Replay",
        title: "Start afresh, and run the steps so far",
        press: commanding("replay"),
      },
      { text: "Done", title: "End the recording", press: commanding("done") },
    ],
    panelLines(),
  );
}

/** @param {MouseEvent} event */
function onMouse(event) {
  if (!event.isTrusted) {
    return;
  }
  const { type } = event;
  const item = itemAt(event);
  const isMove = /move|over/.test(type);
  owning = type === "pointerdown" ? Boolean(item) || pointing : owning;
  // A click that a key has caused is nowhere.
  if (isMove ? !moving && !pointing : !owning || (type === "click" && !event.detail)) {
    return;
  }
  event.stopImmediatePropagation();
  if (type !== "pointerdown") {
    event.preventDefault();
  }
  if (type === "pointerdown") {
    moving = item?.style === "grip";
  } else if (type === "pointermove" && moving) {
    moveTo(event);
  } else if (type === "pointermove" && !choices) {
    const element = targetOf(event);
    const control = ui5.closest(element);
    const isPart = control && !isDom(control) && ui5.kind(control) !== "control";
    markAround(item ? undefined : isPart ? ui5.element(control) : element);
  } else if (type === "pointerup") {
    safely(() => {
      if (item) {
        (moving ? undefined : item.press)?.();
      } else if (pointing && !moving) {
        choices = checksAt(gestureOn(targetOf(event)));
      }
    });
    moving = false;
    redraw();
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (pointing) {
    event.stopImmediatePropagation();
    event.preventDefault();
    if (event.type === "keyup" && event.key === "Escape") {
      point(false);
      redraw();
    }
  }
}

export function showToolbar() {
  MOUSE.split(" ").forEach((type) =>
    window.addEventListener(type, /** @type {any} */ (onMouse), true),
  );
  window.addEventListener("keydown", onKey, true);
  window.addEventListener("keyup", onKey, true);
  markAround(undefined);
  redraw();
}

/** @param {ToolbarView} next */
export function showView(next) {
  if (JSON.stringify(next) !== JSON.stringify(view)) {
    view = next;
    redraw();
  }
}
