package io.github.opa4j.internal.session;

import io.github.opa4j.StepFailure;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.support.tests.SoftBlock;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the steps that only check, so that soft assertions can go on after their failure. */
public final class Checks {
  private final Steps steps;
  private final Waiter waiter;
  private final BooleanSupplier canGoOn;
  private final Supplier<Standstill> standstills;
  private @Nullable Block softBlock;
  private boolean checking;

  private record Block(List<AssertionError> failures, Standstill standstill) {}

  Checks(Steps steps, Waiter waiter, BooleanSupplier canGoOn, Supplier<Standstill> standstills) {
    this.steps = steps;
    this.waiter = waiter;
    this.canGoOn = canGoOn;
    this.standstills = standstills;
  }

  public void run(String description, Viewpoint viewpoint, Runnable work) {
    Block block = steps.isRunning() ? null : softBlock;
    Runnable step = () -> steps.run(description, viewpoint, () -> {
      if (block != null && block.standstill().hasLasted(steps.timeLeft())) {
        waiter.briefly(block.standstill()::goesOn, work);
      } else {
        work.run();
      }
      return true;
    });
    boolean before = checking;
    checking = true;
    try {
      collecting(block, canGoOn, step);
    } finally {
      checking = before;
    }
  }

  /** Runs a check that is no step, such as a backend's. */
  private void runForeign(Duration timeout, Consumer<Duration> check) {
    Block block = steps.isRunning() ? null : softBlock;
    boolean inVain = block != null
        && timeout.compareTo(Waiter.BRIEFLY) > 0
        && block.standstill().hasLasted(timeout)
        && block.standstill().goesOn(false);
    collecting(block, () -> true, () -> check.accept(inVain ? Waiter.BRIEFLY : timeout));
  }

  private static void collecting(@Nullable Block block, BooleanSupplier canGoOn, Runnable check) {
    long start = System.nanoTime();
    try {
      check.run();
    } catch (AssertionError e) {
      if (block == null || !canGoOn.getAsBoolean()) {
        throw e;
      }
      block.failures().add(e);
      block
          .standstill()
          .noteFailure(
              Duration.ofNanos(System.nanoTime() - start),
              e instanceof StepFailure failure && failure.problem().kind().equals("busy"));
    }
  }

  boolean isRunning() {
    return checking;
  }

  /** Runs the work with failed checks added to a list instead of thrown. */
  public void softly(List<AssertionError> failures, Runnable work) {
    Block outer = softBlock;
    softBlock = new Block(failures, outer == null ? standstills.get() : outer.standstill());
    try {
      SoftBlock.within(this::runForeign, work);
    } finally {
      softBlock = outer;
    }
  }
}
