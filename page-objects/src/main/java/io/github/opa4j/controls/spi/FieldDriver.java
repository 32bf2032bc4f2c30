package io.github.opa4j.controls.spi;

import io.github.opa4j.Control;
import io.github.opa4j.Script;

/** Reads and changes the value of a type of field. One instance serves all sessions, so it must hold no state. */
public interface FieldDriver {
  /** Returns a script that gives the control's value: a text, number or flag, or a list of them. */
  Script reading();

  /**
   * Replaces the value by real input, commits it, and checks that this took effect.
   *
   * @param field an enabled, editable control of one of the types, out of any toolbar's overflow
   */
  void enter(Control field, String value);

  /** Picks one of the options that the field offers. By default, that is the same as entering it. */
  default void select(Control field, String option) {
    enter(field, option);
  }
}
