package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.internal.field.Adapters;
import io.github.opa4j.controls.internal.field.FieldState;
import io.github.opa4j.controls.internal.field.Fields;
import io.github.opa4j.controls.spi.Catalogue;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.AssertProvider;

/**
 * Any control that holds a value, worked through the {@link io.github.opa4j.controls.spi.FieldDriver} for its type. A composite
 * without a driver, such as an mdc Field or a SmartField, stands for the field inside it.
 *
 * <pre>{@code
 * Field country = opa.find(label("Country")).asType(Field::new);
 * country.select("Spain");
 * assertThat(country).hasValue("Spain");
 * }</pre>
 */
public class Field extends TypedControl implements AssertProvider<FieldAssert> {
  /** Takes a control of any type. */
  public Field(Control control) {
    super(control);
  }

  /**
   * Keeps to the types that the catalogue has for a class, and to the composites that may hold one. It is no constructor,
   * because with two of them {@code assertThat(control.asType(Field::new))} does not compile.
   */
  static Control ofType(Control control, Class<? extends Field> type) {
    return new TypedControl(control, Adapters.withComposites(Catalogue.typesOf(type))) {}.control();
  }

  /** Matches the controls that have a driver, and the known composites around such controls. */
  public static Selector anyField() {
    String[] types = Adapters.withComposites(Adapters.types());
    return Selectors.type(types[0], Arrays.copyOfRange(types, 1, types.length))
        .describedAs("anyField()");
  }

  /**
   * Replaces the value and commits it. Besides what a person would type, it takes an option's
   * text, {@code true} or {@code false}, and numbers, dates and times as Java prints them. The
   * empty text clears the field.
   */
  public void enter(String value) {
    Fields.enter(control(), value);
  }

  /**
   * Picks a suggestion by its text, or an option by its text or else its key. A field of several values keeps
   * those that it has.
   */
  public void select(String option) {
    Fields.adapt(
        control(),
        "select " + literal(option) + " in " + this,
        (adapter, field) -> adapter.select(field, option));
  }

  /** Returns the value as shown. Several values are joined by {@code ", "}. */
  public String value() {
    return state().text();
  }

  /** Returns each of its values as shown, and none if it is empty. */
  public List<String> values() {
    return state().values();
  }

  @Override
  public FieldAssert assertThat() {
    return new FieldAssert(control());
  }

  final FieldState state() {
    return new FieldState(control().read(Adapters.READING));
  }
}
