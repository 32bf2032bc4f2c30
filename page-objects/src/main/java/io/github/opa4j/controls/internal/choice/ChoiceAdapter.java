package io.github.opa4j.controls.internal.choice;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.internal.field.Effect;
import io.github.opa4j.controls.internal.field.Entry;
import io.github.opa4j.controls.internal.field.FieldState;
import io.github.opa4j.controls.spi.FieldDriver;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.support.text.Normaliser;
import java.util.List;

/** Controls that offer options, in a list that opens or side by side. */
public final class ChoiceAdapter implements FieldDriver {
  private static final Script READING =
      Script.module(ChoiceAdapter.class, "choice.js", "readChoice");
  private static final Script TOGGLE =
      Script.module(ChoiceAdapter.class, "choice.js", "listToggle");
  private static final Script ABOUT =
      Script.module(ChoiceAdapter.class, "choice.js", "aboutOption");
  private static final Script TARGET =
      Script.module(ChoiceAdapter.class, "choice.js", "optionTarget");

  private record Option(String name, boolean byKey) {
    Script in(Script script) {
      return script.with(name, byKey);
    }
  }

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    Value choice = field.read(READING);
    FieldState state = new FieldState(choice);
    if (choice.get("multiple").asBoolean()) {
      replaceAll(field, state, value);
    } else if (choice.get("takesText").asBoolean()
        && !state.options().contains(Normaliser.normalise(value))) {
      Entry.enter(field, value);
    } else {
      select(field, value);
    }
  }

  private static void replaceAll(Control field, FieldState state, String value) {
    List<String> wanted = state.optionsIn(value);
    state.values().stream()
        .filter(each -> !wanted.contains(each))
        .forEach(each -> toggle(field, new Option(each, false), false));
    wanted.forEach(each -> toggle(field, new Option(each, false), true));
    close(field);
  }

  @Override
  public void select(Control field, String option) {
    set(field, new Option(option, false), true);
  }

  /** Picks an option by its key alone. */
  public static void selectKey(Control field, String key) {
    set(field, new Option(key, true), true);
  }

  /** Takes an option out of the selection. */
  public static void deselect(Control field, String option) {
    if (!field.read(READING).get("multiple").asBoolean()) {
      throw field.opa().failure("it holds one option at a time, so select another instead");
    }
    set(field, new Option(option, false), false);
  }

  private static void set(Control field, Option option, boolean selected) {
    if (toggle(field, option, selected)) {
      close(field);
    }
  }

  /** Returns whether the list may have stayed open. */
  private static boolean toggle(Control field, Option option, boolean selected) {
    Value choice = field.read(READING);
    // Some lists get their items only when they open.
    if (choice.get("closed").asBoolean()) {
      if (choice.get("multiple").asBoolean()) {
        // The focus unfolds the tokens, which would move the arrow from under the pointer.
        field.pressKeys();
      }
      Parts.of(field, "the arrow", TOGGLE).press();
    }
    Value about = field.waitUntil(
        Expectation.of("offers " + literal(option.name()), option.in(ABOUT), any -> true));
    boolean multiple = choice.get("multiple").asBoolean();
    boolean pressClosesList = !multiple && !choice.get("closed").isNull();
    if (about.get("selected").asBoolean() != selected || pressClosesList) {
      String text = about.get("text").asString();
      Parts.of(field, "the option " + literal(text), option.in(TARGET)).press();
      Effect.await(
          field,
          literal(text) + (selected ? " as selected" : " as not selected"),
          state -> selected == isSelected(about, state));
    }
    return multiple;
  }

  private static boolean isSelected(Value option, FieldState state) {
    // Selecting a language may translate the option's text.
    return option.get("hasOwnKey").asBoolean()
        ? state.keys().contains(option.get("key").asString())
        : state.values().contains(option.get("text").asString());
  }

  private static void close(Control field) {
    if (Effect.read(field).filter(state -> state.read().get("closed").is(false)).isPresent()) {
      Parts.of(field, "the button that closes the list", TOGGLE).press();
    }
  }
}
