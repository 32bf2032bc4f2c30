package io.github.opa4j.support.tests;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets a check that knows no session take part in the soft assertions of its thread. */
public final class SoftBlock {
  private static final ThreadLocal<@Nullable Runner> RUNNER = new ThreadLocal<>();

  /** Runs a check, which it tells how long to wait, and may keep its failure for later. */
  public interface Runner {
    void run(Duration timeout, Consumer<Duration> check);
  }

  private SoftBlock() {}

  /** Runs a block, and hands the runner each check within it. */
  public static void within(Runner runner, Runnable block) {
    Runner outer = RUNNER.get();
    RUNNER.set(runner);
    try {
      block.run();
    } finally {
      RUNNER.set(outer);
    }
  }

  /** Runs a check that would wait so long outside a soft block. */
  public static void check(Duration timeout, Consumer<Duration> check) {
    Runner runner = RUNNER.get();
    if (runner == null) {
      check.accept(timeout);
    } else {
      runner.run(timeout, check);
    }
  }
}
