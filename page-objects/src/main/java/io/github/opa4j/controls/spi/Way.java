package io.github.opa4j.controls.spi;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The presses that take a control to a state. A script tells each from what the page shows.
 *
 * <p>It returns {@code {actual, arrived, next}}: what the control shows now, in words; whether that is
 * the goal; and {@code [name, subject]} of what a person would press next. While it is on its way,
 * its last argument lists the names of what has been pressed. To pick an item by its name, it can
 * import {@code pickNamed} from {@code /io/github/opa4j/controls/spi/pick-named.js}.
 */
public final class Way {
  private static final Script PROGRESS = Script.module(Way.class, "way.js", "progress");
  private static final Script NOTHING = Script.module(Way.class, "way.js", "nothing");

  private final String goal;
  private final Script script;

  /** Takes a goal that goes on from its subject, such as {@code "is expanded"}, and the script. */
  public Way(String goal, Script script) {
    this.goal = goal;
    this.script = script;
  }

  /** With nothing to press, an action must still fail where a person could not have done it. */
  public static void requireUsable(Control control) {
    control.waitUntilUsable(NOTHING);
  }

  /** Returns the expectation that the container has arrived. */
  public Expectation arrival() {
    return Expectation.of(goal, script, now -> now.get("arrived").asBoolean())
        .showing(now -> now.get("actual").asString());
  }

  /** Goes the way as one step. Nothing is pressed twice. */
  public void go(Control container, String description) {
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
