// The bar with which a person ends a pause where there is no terminal.
const TAG = "opa4j-pause";
const state = { resumed: false, attended: false };

/** @param {Event} event */
function noteAttendance(event) {
  state.attended ||= event.isTrusted;
}

/** @param {string} reason */
function barFor(reason) {
  const bar = document.createElement(TAG);
  const text = document.createElement("span");
  const button = document.createElement("button");
  // The bottom of the viewport lies beyond a small screen.
  bar.style.cssText = `position: fixed; z-index: 2147483647; left: 8px; top: 8px; display: flex;
    gap: 12px; align-items: center; max-width: calc(100vw - 40px); padding: 8px 12px;
    border-radius: 6px; background: #1d2d3e; color: #fff; font: 14px sans-serif`;
  text.textContent = reason;
  button.textContent = "Resume";
  button.style.cssText = "font: inherit; padding: 4px 12px; cursor: pointer";
  button.addEventListener("click", () => (state.resumed = true));
  // Else the click would take the focus, and so close the app's popover.
  bar.addEventListener("mousedown", (event) => event.preventDefault());
  bar.attachShadow({ mode: "open" }).append(text, button);
  return bar;
}

/** @type {(page: Document, ui5: unknown, reason: string) => typeof state} */
export const show = (_, __, reason) => {
  if (!document.querySelector(TAG)) {
    document.documentElement.append(barFor(reason));
    addEventListener("pointerdown", noteAttendance, true);
    addEventListener("keydown", noteAttendance, true);
  }
  return state;
};

export function hide() {
  document.querySelector(TAG)?.remove();
  removeEventListener("pointerdown", noteAttendance, true);
  removeEventListener("keydown", noteAttendance, true);
  Object.assign(state, { resumed: false, attended: false });
}
