/**
 * Reads a state that controls keep in different places. One that a control cannot have is an error,
 * so that "not selected" cannot pass on the wrong control.
 * @param {Subject} subject
 * @param {Toolbox} ui5
 * @param {"checked" | "selected" | "focused" | "empty"} state
 * @returns {boolean}
 */
(subject, ui5, state) => {
  const element = subject instanceof Element ? subject : subject.getDomRef();
  if (state === "focused") {
    return element.contains(document.activeElement);
  }
  if (state === "empty") {
    const field = subject instanceof Element ? subject : subject.getFocusDomRef();
    const typed = field?.matches("input, textarea") ? field.value : undefined;
    return !subject.getTokens?.().length && (typed ?? ui5.text(subject)) === "";
  }

  const own = subject.getSelected?.() ?? subject.getState?.() ?? subject.getPressed?.();
  if (typeof own === "boolean") {
    return own;
  }
  if (element.matches("input:is([type=checkbox], [type=radio])")) {
    return element.checked;
  }
  const aria = ["aria-checked", "aria-selected", "aria-pressed"]
    .map((name) => element.getAttribute(name))
    .find((value) => value !== null);
  if (aria === undefined && !element.matches("[role=tab]")) {
    throw ui5.hopeless(`it is nothing that can be ${state}`);
  }
  return aria === "true";
};
