package io.github.opa4j.controls.internal.field;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import io.github.opa4j.controls.spi.FieldDriver;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What every action on a field has in common: finding it, its adapter, and its toolbar's overflow. */
public final class Fields {
  private static final Script BEGIN =
      Script.module(Fields.class, "action.js", "begin").with(Adapters.types());
  private static final Script IDENTITY =
      Script.module(Fields.class, "locate.js", "fieldId").with(Adapters.types());
  private static final Script BY_ID = Script.module(Fields.class, "../subject.js", "withId");
  private static final Script OVERFLOW_CLOSER =
      Script.module(Fields.class, "action.js", "overflowCloser");

  private Fields() {}

  /** Replaces the value through the adapter. */
  public static void enter(Control control, String value) {
    adapt(control, entering(control, value), (adapter, field) -> adapter.enter(field, value));
  }

  /** Enters a number, date, time or range in its plain form, and checks that the field holds it. */
  public static void enterExactly(Control control, String plain) {
    adapt(control, "enter " + plain + " into " + control, (adapter, field) -> {
      adapter.enter(field, plain);
      Effect.await(field, plain, state -> state.isPlainly(plain));
    });
  }

  private static String entering(Control control, String value) {
    return "enter " + literal(value) + " into " + control;
  }

  /** Runs an action on the field as one step, once a person could do it. */
  public static void act(Control control, String description, Consumer<Control> action) {
    adapt(control, description, (adapter, field) -> action.accept(field));
  }

  /** Does as {@link #act}, for an action that needs the field's adapter. */
  public static void adapt(
      Control control, String description, BiConsumer<FieldDriver, Control> action) {
    control.opa().step(description, () -> {
      Value found = begin(control);
      Control field = pinned(control, found);
      action.accept(Adapters.of(found.get("type").asString()), field);
      if (found.get("inOverflow").asBoolean()) {
        closeOverflow(field.opa(), found.get("id").asString());
      }
    });
  }

  /** Does as {@link #act}, for an action after which something must stay open. */
  public static void open(Control control, String description, Consumer<Control> action) {
    control.opa().step(description, () -> action.accept(pinned(control, begin(control))));
  }

  private static Value begin(Control control) {
    Value found = control.waitUntilUsable(BEGIN);
    if (found.get("hidden").asBoolean()) {
      // Pointing at a control opens the overflow that it is in.
      control.hover();
      found = control.waitUntilUsable(BEGIN);
    }
    return found;
  }

  /** An open overflow would cover what the next step aims at. */
  private static void closeOverflow(Opa opa, String id) {
    Script closer = OVERFLOW_CLOSER.with(id);
    if (opa.findAll(Selectors.located("the open overflow", closer)).count() > 0) {
      opa.find(Selectors.located("the overflow button", closer)).press();
    }
  }

  /** Returns a handle for the very field that a control is or holds, usable or not. */
  public static Control pinned(Control control) {
    return pinned(control, control.read(IDENTITY));
  }

  /** The user's selector may stop singling the field out once its list or dialog is open. */
  private static Control pinned(Control control, Value found) {
    if (found.get("id").isNull()) {
      return control;
    }
    Script byId = BY_ID.with(found.get("id"));
    return control.opa().find(Selectors.located(control.toString(), byId));
  }
}
