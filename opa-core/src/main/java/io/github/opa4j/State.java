package io.github.opa4j;

/**
 * A state that a person can see, for {@link AbstractControlAssert#hasState}. Asking for one that a
 * control cannot have, such as whether a title is checked, fails either way.
 */
public enum State {
  /** It takes input, and nothing around it is disabled. */
  ENABLED,
  /** It is a field that is enabled and not read-only. */
  EDITABLE,
  /** It is a checkbox, switch, radio button or toggle button that is on. */
  CHECKED,
  /** It is a tab, row, day or other choice that is chosen. */
  SELECTED,
  /** It is a panel, node or other thing that can be folded, and is open. */
  EXPANDED,
  /** It is a field with no value, a table with no rows, or a text with no words. */
  EMPTY,
  /** It or something around it has its busy flag set. */
  BUSY,
  /** It or a part of it has the focus. */
  FOCUSED
}
