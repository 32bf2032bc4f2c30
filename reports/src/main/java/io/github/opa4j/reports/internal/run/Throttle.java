package io.github.opa4j.reports.internal.run;

import java.time.Duration;

/** Spaces out work that grows with the results, so that it stays a small share of the run's time. */
final class Throttle {
  private static final int PAUSE_FACTOR = 100;

  private final long shortestPause;
  private long next;

  Throttle(Duration shortestPause) {
    this.shortestPause = shortestPause.toNanos();
    this.next = System.nanoTime() + this.shortestPause;
  }

  boolean isDue() {
    return System.nanoTime() - next >= 0;
  }

  void run(Runnable work) {
    long start = System.nanoTime();
    work.run();
    long end = System.nanoTime();
    next = end + Math.max(shortestPause, PAUSE_FACTOR * (end - start));
  }
}
