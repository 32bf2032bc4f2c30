// Listens to the mouse and the keyboard, ahead of the app.
import { currentAct, record, refresh } from "./acts.js";
import { interpret, interpretSecond } from "./gestures.js";
import { eventListeners, inOneLook, subjectsAround, takesText } from "./model.js";
import { notRecorded } from "./words.js";

const FARTHEST_CLICK = 10;
const NAMED_KEY =
  /^(.|Enter|Space|Escape|Tab|Delete|Backspace|Insert|Home|End|(Page)?(Up|Down)|Left|Right|F([1-9]|1[012]))$/u;
const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;

/** @type {{x: number, y: number, element: Element, complete: () => void} | undefined} */
let pressing;
let keyIsDown = false;
let gestures = 0;

/** @returns {number | undefined} how many gestures there have been, unless one is under way */
export function gestureCount() {
  return pressing || keyIsDown ? undefined : gestures;
}

/**
 * @param {Element} element
 * @param {Partial<Gesture>} [more]
 * @returns {Gesture}
 */
export function gestureOn(element, more) {
  return { element, line: subjectsAround(element), ...more };
}

/** @param {Event} event */
export function targetOf(event) {
  return /** @type {Element} */ (event.composedPath().find((each) => "localName" in each));
}

/**
 * Keeps a fault of the recorder from the app, and from going unnoticed.
 * @param {() => void} work
 */
export function safely(work) {
  try {
    inOneLook(work);
  } catch (error) {
    pressing = undefined;
    record(notRecorded(`something at which the recorder failed with ${error}`));
  }
}

/** @param {KeyboardEvent} event */
function keyName({ key, ctrlKey, altKey, metaKey, shiftKey }) {
  const held = [ctrlKey && "Control", altKey && "Alt", metaKey && "Meta"].filter(Boolean);
  const name = key === " " ? "Space" : key.replace(/^Arrow/, "");
  if (!NAMED_KEY.test(name)) {
    return "Unidentified";
  }
  const shift = shiftKey && (held.length || name.length > 1) ? ["Shift"] : [];
  return [...held, ...shift, held.length && name.length === 1 ? name.toUpperCase() : name].join(
    "+",
  );
}

/** @param {MouseEvent} event */
function isOnScrollbar(event) {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = targetOf(event);
  return (
    clientWidth > 0 &&
    ((scrollHeight > clientHeight && event.offsetX >= clientWidth) ||
      (scrollWidth > clientWidth && event.offsetY >= clientHeight))
  );
}

/** @param {Event} event */
function pass(event) {
  currentAct()?.hear?.(targetOf(event), event.type);
  refresh();
}

/** @type {Record<string, (event: any) => void>} */
const HANDLERS = {
  // Only this event counts the clicks. UI5 may cancel it, but the recorder is ahead of UI5.
  mousedown(event) {
    keyIsDown = false;
    if (
      event.button !== 1 &&
      !isOnScrollbar(event) &&
      !(event.button === 2 && takesText(targetOf(event)))
    ) {
      const gesture = gestureOn(targetOf(event), { right: event.button === 2 });
      const complete = (event.detail === 2 ? interpretSecond : interpret)(gesture);
      // A context menu takes the mouse, and the page hears no more of it.
      if (gesture.right) {
        complete();
      } else {
        pressing = { x: event.clientX, y: event.clientY, element: gesture.element, complete };
      }
    }
  },
  pointerup(event) {
    const press = pressing;
    pressing = undefined;
    const isNear =
      press && Math.hypot(event.clientX - press.x, event.clientY - press.y) < FARTHEST_CLICK;
    if (press && (isNear || (press.element === targetOf(event) && !getSelection()?.toString()))) {
      press.complete();
    }
  },
  pointercancel: () => (pressing = undefined),
  keydown(event) {
    if (event.key && !MODIFIER.test(event.key)) {
      keyIsDown = true;
      interpret(gestureOn(targetOf(event), { key: keyName(event) }))();
    }
  },
  // Text also comes without keys or presses: dropped, dictated or from a menu of the browser.
  beforeinput(event) {
    const element = targetOf(event);
    const isKeyed = /^insert(Text|LineBreak|Paragraph)$|^deleteContent/.test(event.inputType);
    if (takesText(element) && !(isKeyed && currentAct()?.hear)) {
      interpret(gestureOn(element, { key: "Unidentified" }))();
    }
  },
  input: pass,
  keyup(event) {
    keyIsDown = false;
    pass(event);
  },
  change: pass,
};

/** @param {Window} view */
export function listenIn(view) {
  view.addEventListener("blur", () => (keyIsDown = false));
  for (const [type, handle] of Object.entries(HANDLERS)) {
    view.addEventListener(
      type,
      (event) => {
        if (event.isTrusted) {
          gestures++;
          safely(() => handle(event));
        }
      },
      true,
    );
  }
}

export function listenToControls() {
  eventListeners.add((source, name) => {
    const act = currentAct();
    if (act?.hear && source.getDomRef) {
      safely(() => act.hear?.(source, name));
    }
  });
}
