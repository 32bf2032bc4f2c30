package io.github.opa4j.internal.browser;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * How long the next command may stay unanswered. A driver never gives up on a page whose script
 * does not end, and takes no other command meanwhile, so a browser that lets one run out is lost.
 */
final class Patience {
  /** For the browser's start, and whenever no session has it. */
  static final Duration LONGEST = Duration.ofSeconds(90);

  private volatile Supplier<Duration> limit = () -> LONGEST;
  private volatile boolean exhausted;

  void follow(Supplier<Duration> limit) {
    this.limit = limit;
  }

  /** Throws if an earlier command has used it up. */
  Duration forNextCommand() {
    if (exhausted) {
      throw new org.openqa.selenium.TimeoutException("An earlier command is still unanswered");
    }
    return limit.get();
  }

  /** Returns what to throw. */
  RuntimeException ranOut(Exception cause) {
    exhausted = true;
    return new org.openqa.selenium.TimeoutException(cause);
  }

  boolean isExhausted() {
    return exhausted;
  }
}
