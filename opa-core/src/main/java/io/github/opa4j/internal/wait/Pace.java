package io.github.opa4j.internal.wait;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.support.script.JsModule;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lets a person follow the steps, for {@code opa.slow}: marks what each is about, and rests. */
public final class Pace {
  private final Steps steps;
  private final Waiter waiter;
  private final Duration rest;
  private final Set<String> shownInStep = new HashSet<>();

  public Pace(Steps steps, Waiter waiter, Duration rest) {
    this.steps = steps;
    this.waiter = waiter;
    this.rest = rest;
  }

  /** Shows where input is about to go, once in a step. Returns whether time has passed. */
  public boolean showTarget(Viewpoint viewpoint, Query target, Value box) {
    boolean due = !rest.isZero() && shownInStep.add(target.description());
    if (due) {
      show(viewpoint, "markBox", box);
    }
    return due;
  }

  /** Shows what a check has looked at, or what an action without a target has led to. */
  public void afterStep(StepRecord step, Viewpoint viewpoint, boolean isActionOrCheck) {
    if (!rest.isZero() && isActionOrCheck && shownInStep.isEmpty() && step.error() == null) {
      show(
          viewpoint,
          "markControls",
          step.touched().stream().map(StepRecord.Touched::id).toList());
    }
    shownInStep.clear();
  }

  private void show(Viewpoint viewpoint, String script, Object what) {
    steps.untimed(() -> {
      run(viewpoint, script, what);
      steps.rest(rest);
      run(viewpoint, "markControls", List.of());
    });
  }

  private void run(Viewpoint viewpoint, String script, Object argument) {
    Code code = new Code(
        Code.Kind.MODULE, script, List.of(argument), JsModule.read(Pace.class, "marks.js"));
    waiter.ask(viewpoint, Call.onPage(code, Call.Option.AT_ONCE, Call.Option.ANY_DOCUMENT));
  }
}
