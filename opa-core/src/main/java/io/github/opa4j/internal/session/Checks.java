package io.github.opa4j.internal.session;

import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wire.Viewpoint;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs the steps that only check, so that soft assertions can go on after their failure. */
public final class Checks {
  private final Steps steps;
  private final BooleanSupplier canGoOn;
  private @Nullable List<AssertionError> softFailures;
  private boolean checking;

  Checks(Steps steps, BooleanSupplier canGoOn) {
    this.steps = steps;
    this.canGoOn = canGoOn;
  }

  public void run(String description, Viewpoint viewpoint, Runnable work) {
    List<AssertionError> collected = steps.isRunning() ? null : softFailures;
    boolean before = checking;
    checking = true;
    try {
      steps.run(description, viewpoint, () -> {
        work.run();
        return true;
      });
    } catch (AssertionError e) {
      if (collected == null || !canGoOn.getAsBoolean()) {
        throw e;
      }
      collected.add(e);
    } finally {
      checking = before;
    }
  }

  boolean isRunning() {
    return checking;
  }

  /** Runs the work with failed checks added to a list instead of thrown. */
  public void softly(List<AssertionError> failures, Runnable work) {
    List<AssertionError> outer = softFailures;
    softFailures = failures;
    try {
      work.run();
    } finally {
      softFailures = outer;
    }
  }
}
