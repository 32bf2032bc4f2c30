package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.State;
import java.util.Locale;

/** Checks the states that steps name. */
final class States {
  private States() {}

  static void check(Control control, String words) {
    switch (words) {
      case "enabled", "not disabled" -> assertThat(control).isEnabled();
      case "disabled", "not enabled" -> assertThat(control).isDisabled();
      case "editable" -> assertThat(control).isEditable();
      case "collapsed" -> assertThat(control).doesNotHaveState(State.EXPANDED);
      case "not collapsed" -> assertThat(control).hasState(State.EXPANDED);
      default -> {
        State state = State.valueOf(words.replaceFirst("^not ", "").toUpperCase(Locale.ROOT));
        if (words.startsWith("not ")) {
          assertThat(control).doesNotHaveState(state);
        } else {
          assertThat(control).hasState(state);
        }
      }
    }
  }
}
