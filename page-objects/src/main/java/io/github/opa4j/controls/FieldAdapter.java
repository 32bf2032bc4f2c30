package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import java.util.List;

/**
 * Teaches {@link Field}, and with it forms and Gherkin steps, to work a type of control. Name the
 * class in {@code META-INF/services/io.github.opa4j.controls.FieldAdapter}.
 *
 * <pre>{@code
 * public final class StarsAdapter implements FieldAdapter {
 *   public List<String> types() {
 *     return List.of("my.app.Stars");
 *   }
 *
 *   public Script reading() {
 *     return Script.of("stars => stars.getCount()");
 *   }
 *
 *   public void enter(Control stars, String count) {
 *     stars.findAll(css(".star")).nth(Integer.parseInt(count) - 1).press();
 *     assertThat(new Field(stars)).hasValue(count);
 *   }
 * }
 * }</pre>
 *
 * <p>The adapter for a control's nearest class is used, and a team's comes before a built-in one for
 * the same class. One instance serves all sessions, so it must hold no state.
 */
public interface FieldAdapter {
  /** Returns the UI5 classes or interfaces that it works. Their subclasses are included.
   * {@code html:} and a CSS selector stand for DOM elements. */
  List<String> types();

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
