package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import java.util.ArrayList;
import java.util.List;

/** The presses that take a container to a state. A script tells each from what the page shows. */
final class Way {
  static final Script PICK_NAMED = script("pick-named");
  static final Script REACH_TAB = script("reach-tab");
  private static final Script PROGRESS = script("progress");

  private final String goal;
  private final Script script;

  /** Takes a goal that goes on from its subject, and a script that returns a {@code Progress}. */
  Way(String goal, Script script) {
    this.goal = goal;
    this.script = script;
  }

  static Script script(String name) {
    return Script.resource(Way.class, "container/" + name + ".js");
  }

  /** With nothing to press, an action must still fail where a person could not have done it. */
  static void requireUsable(Control control) {
    control.waitUntilUsable(Script.of("() => true"));
  }

  /** Returns the expectation that the container has arrived. */
  Expectation arrival() {
    return Expectation.of(goal, script, now -> now.get("arrived").asBoolean())
        .showing(now -> now.get("actual").asString());
  }

  /** Goes the way as one step. Nothing is pressed twice. */
  void go(Control container, String description) {
    Opa opa = container.opa();
    Control shownOrNot =
        opa.find(container.selector().includingHidden().describedAs(container.toString()));
    List<String> pressed = new ArrayList<>();
    opa.step(description, () -> {
      Value now = container.waitUntil(progress(pressed));
      if (now.get("arrived").asBoolean()) {
        requireUsable(container);
      }
      while (!now.get("arrived").asBoolean()) {
        String next = now.get("next").asString();
        Selector target =
            Selectors.located(next, PROGRESS.with(script, List.copyOf(pressed), true));
        opa.find(target.within(container.selector()).describedAs(next)).press();
        pressed.add(next);
        now = shownOrNot.waitUntil(progress(pressed));
      }
    });
  }

  private Expectation progress(List<String> pressed) {
    return Expectation.of(
            goal,
            PROGRESS.with(script, List.copyOf(pressed), false),
            now -> now.get("arrived").asBoolean()
                || (now.get("next").asObject() instanceof String next && !pressed.contains(next)))
        .showing(now -> now.get("actual").asString());
  }
}
