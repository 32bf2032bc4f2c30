package io.github.opa4j.controls;

import io.github.opa4j.controls.spi.FieldDriver;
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
 * <p>It is short for a {@link io.github.opa4j.controls.spi.ControlType} that has only a driver. The adapter for a control's nearest class is used, and a team's comes before a built-in one for
 * the same class. One instance serves all sessions, so it must hold no state.
 */
public interface FieldAdapter extends FieldDriver {
  /** Returns the UI5 classes or interfaces that it works. Their subclasses are included.
   * {@code html:} and a CSS selector stand for DOM elements. */
  List<String> types();
}
