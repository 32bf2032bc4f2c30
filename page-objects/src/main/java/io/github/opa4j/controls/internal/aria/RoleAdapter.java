package io.github.opa4j.controls.internal.aria;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.internal.field.Effect;
import io.github.opa4j.controls.internal.field.FieldState;
import io.github.opa4j.controls.internal.field.Fields;
import io.github.opa4j.controls.spi.FieldDriver;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Whatever takes text or offers options, by its role. */
final class RoleAdapter implements FieldDriver {
  private static final Script READING = script("readChoice");
  private static final Script OPENER = script("opener");
  private static final Script ABOUT = script("aboutOption");
  private static final Script TARGET = script("optionTarget");

  private static Script script(String name) {
    return Script.module(RoleAdapter.class, "options.js", name);
  }

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    Value choice = field.read(READING);
    FieldState state = new FieldState(choice);
    boolean takesText = choice.get("takesText").asBoolean();
    if (choice.get("multiple").asBoolean() && (!takesText || choice.get("opens").asBoolean())) {
      List<String> wanted = state.optionsIn(value);
      state.values().stream()
          .filter(each -> !wanted.contains(each))
          .forEach(each -> set(field, each, false));
      wanted.forEach(each -> set(field, each, true));
    } else if (takesText) {
      field.enter(value);
    } else {
      select(field, value);
    }
  }

  @Override
  public void select(Control field, String option) {
    set(field, option, true);
  }

  static void deselect(Control control, String option) {
    Fields.act(control, "deselect " + Words.literal(option) + " in " + control, field -> {
      if (!field.read(READING).get("multiple").asBoolean()) {
        throw field.opa().failure("it holds one option at a time, so select another instead");
      }
      set(field, option, false);
    });
  }

  private static void set(Control field, String option, boolean selected) {
    Value choice = field.read(READING);
    boolean inPlace = choice.get("inPlace").asBoolean();
    if (!inPlace && !choice.get("open").asBoolean()) {
      if (selected && new FieldState(choice).values().contains(Normaliser.normalise(option))) {
        return;
      }
      open(field, choice, option);
    }
    Value about = field.waitUntil(
        Expectation.of("offers " + Words.literal(option), ABOUT.with(option), any -> true));
    List<String> names = List.of(about.get("text").asString(), about.get("key").asString());
    boolean toggles = inPlace || choice.get("multiple").asBoolean();
    if (!toggles || holds(new FieldState(choice), names) != selected) {
      Parts.of(field, "the option " + Words.literal(option), TARGET.with(option))
          .press();
      Effect.await(
          field,
          Words.literal(option) + (selected ? " as selected" : " as not selected"),
          state -> holds(state, names) == selected);
    }
    if (!inPlace
        && toggles
        && Effect.read(field)
            .filter(state -> state.read().get("open").asBoolean())
            .isPresent()) {
      Parts.of(field, "the arrow", OPENER).press();
    }
  }

  private static void open(Control field, Value choice, String option) {
    if (!choice.get("opens").asBoolean()) {
      field.clear().type(option);
      return;
    }
    if (choice.get("multiple").asBoolean()) {
      // The focus unfolds the tokens, which would move the arrow from under the pointer.
      field.pressKeys();
    }
    Parts.of(field, "the arrow", OPENER).press();
  }

  private static boolean holds(FieldState state, List<String> names) {
    return state.values().stream().anyMatch(names::contains);
  }
}
