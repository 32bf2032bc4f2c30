package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;

/** Checks the states that steps name. */
final class States {
  private static final Script STATE = Script.resource(States.class, "state.js");

  private States() {}

  static void check(Control control, String words) {
    switch (words) {
      case "enabled", "not disabled" -> assertThat(control).isEnabled();
      case "disabled", "not enabled" -> assertThat(control).isDisabled();
      case "editable" -> assertThat(control).isEditable();
      case "not editable" -> assertThat(control).isNotEditable();
      case "busy" -> assertThat(control).isBusy();
      case "not busy" -> assertThat(control).isNotBusy();
      case "focused" -> assertThat(control).isFocused();
      default -> checkInPage(control, words);
    }
  }

  private static void checkInPage(Control control, String words) {
    String state = words.replaceFirst("^not ", "");
    boolean wanted = state.equals(words);
    assertThat(control)
        .satisfies(Expectation.of("is " + words, STATE.with(state), found -> found.is(wanted))
            .showing(found -> wanted ? "not " + state : state));
  }
}
