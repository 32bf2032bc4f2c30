package io.github.opa4j.internal.page;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Problem;
import java.time.Duration;
import java.util.Map;

/** Waits until a page that has been loaded shows its app, or shows that it never will. */
public final class AppStart {
  static final Call STATE = Call.onPage(Code.builtIn("startState"));

  private static final Condition RENDERED = new Condition(
      "UI5 shows a control",
      state -> state.get("rendered").asBoolean(),
      state -> "an empty page, after an error");

  private final Steps steps;
  private final Waiter waiter;
  private final JournalStore journal;
  private final Duration stepTimeout;

  public AppStart(Steps steps, Waiter waiter, JournalStore journal, Duration stepTimeout) {
    this.steps = steps;
    this.waiter = waiter;
    this.journal = journal;
    this.stepTimeout = stepTimeout;
  }

  Value await(Viewpoint top) {
    Value state = waiter.await(top, STATE);
    boolean ui5 = state.get("ui5").asBoolean();
    if (state.get("status").asInt() >= 400
        && !ui5
        && !state.get("asksForPassword").asBoolean()) {
      throw new Unmet(Problem.of("errorStatus", Map.of("status", state.get("status"))));
    }
    if (ui5 && !state.get("rendered").asBoolean() && journal.hasScriptError()) {
      requireModules();
      // Most likely the app has died on its way up, so it gets no more than a step's time.
      return steps.run(
          "wait for the app to show",
          top.withTimeout(stepTimeout),
          () -> waiter.await(top, STATE, RENDERED));
    }
    return state;
  }

  /** Waiting brings no module that could not be loaded. */
  private void requireModules() {
    for (Entry error : journal.unclaimed(Kind.EXCEPTION)) {
      if (error.isFailedModule()) {
        throw new Unmet(Problem.of("startFailed", Map.of("text", error.gist())));
      }
    }
  }
}
