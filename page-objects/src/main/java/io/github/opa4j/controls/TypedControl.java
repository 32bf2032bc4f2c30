package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.spi.Catalogue;
import java.util.Arrays;

/**
 * The base of typed controls. A subclass has a public constructor that takes a {@link Control}, so
 * that {@code opa.find(id("stars")).asType(Stars::new)} works. Like a control, it is lazy.
 *
 * <pre>{@code
 * public final class Stars extends TypedControl {
 *   public Stars(Control control) {
 *     super(control, "my.app.Stars");
 *   }
 *
 *   public void rate(int stars) {
 *     control().findAll(css(".star")).nth(stars - 1).press();
 *   }
 * }
 * }</pre>
 */
public abstract class TypedControl {
  private final Control control;

  /**
   * Keeps to the matches that are of one of these UI5 classes or interfaces, or of a subclass. If
   * the selector finds only something else, a step fails and names the type that it has found.
   *
   * @param types none to take whatever the selector finds
   */
  protected TypedControl(Control control, String... types) {
    this.control = types.length == 0 ? control : control.opa().find(narrowed(control, types));
  }

  /** Keeps to the types that the {@link Catalogue} has for a class and its subclasses. */
  protected TypedControl(Control control, Class<? extends TypedControl> type) {
    this(control, Catalogue.typesOf(type).toArray(String[]::new));
  }

  private static Selector narrowed(Control control, String[] types) {
    Selector type = Selectors.type(types[0], Arrays.copyOfRange(types, 1, types.length));
    // Starting from any() keeps a position counted among the selector's own matches.
    return Selectors.any().and(control.selector()).and(type).describedAs(control.toString());
  }

  /** Returns the plain handle, for whatever the typed control does not offer. */
  public final Control control() {
    return control;
  }

  /** Returns the view of the session that it looks through. */
  protected final Opa opa() {
    return control.opa();
  }

  @Override
  public String toString() {
    return control.toString();
  }
}
