package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.ODataOperation;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.opentest4j.AssertionFailedError;

/** The operations of one service in one test, and the waiting for them. */
final class OperationLog {
  private static final int CAPACITY = 10_000;

  /** An operation from its arrival on. */
  static final class Entry {
    private final Exchange exchange;
    private volatile RecordedOperation operation;
    private volatile boolean finished;

    private Entry(Exchange exchange, RecordedOperation operation) {
      this.exchange = exchange;
      this.operation = operation;
    }

    RecordedOperation operation() {
      return operation;
    }

    boolean isFinished() {
      return finished;
    }

    private boolean isSettled() {
      return finished || exchange.isHeld();
    }
  }

  private final Deque<Entry> entries = new ArrayDeque<>();
  private final String service;
  private final Duration timeout;
  private boolean overflowed;

  OperationLog(String service, Duration timeout) {
    this.service = service;
    this.timeout = timeout;
  }

  synchronized Entry begin(Exchange exchange, RecordedOperation operation) {
    if (entries.size() == CAPACITY) {
      entries.removeFirst();
      overflowed = true;
    }
    Entry entry = new Entry(exchange, operation);
    entries.addLast(entry);
    exchange.entries().add(entry);
    notifyAll();
    return entry;
  }

  synchronized void finish(Entry entry, RecordedOperation operation) {
    entry.operation = operation.abridged();
    entry.finished = true;
    notifyAll();
  }

  /** Makes waiting tests look again. */
  synchronized void changed() {
    notifyAll();
  }

  synchronized void clear() {
    entries.clear();
    overflowed = false;
  }

  synchronized List<ODataOperation> operations(Pattern pattern) {
    return matching(pattern).stream().<ODataOperation>map(Entry::operation).toList();
  }

  synchronized void verifyAny(Pattern pattern) {
    if (!await(() -> matching(pattern).stream().anyMatch(Entry::isSettled))) {
      throw failure("at least 1", pattern, true);
    }
  }

  synchronized void verify(int times, Pattern pattern) {
    boolean decided = await(() -> {
      List<Entry> found = matching(pattern);
      return found.size() > times
          || (found.size() == times && found.stream().allMatch(Entry::isSettled));
    });
    if (overflowed) {
      throw new IllegalStateException(
          "Cannot count: %s keeps only its last %d operations. Call clearOperations() in between"
              .formatted(service, CAPACITY));
    }
    if (!decided || matching(pattern).size() != times) {
      throw failure(String.valueOf(times), pattern, !decided);
    }
  }

  /** Whether the condition came true before the timeout. */
  synchronized boolean await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + timeout.toNanos();
    try {
      while (!condition.getAsBoolean()) {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
          return false;
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for " + service, e);
    }
  }

  synchronized AssertionFailedError failure(String expected, Pattern pattern, boolean waited) {
    List<RecordedOperation> all = entries.stream().map(Entry::operation).toList();
    return new AssertionFailedError(
        NearMisses.explain(service, expected, pattern, all, waited ? timeout : null));
  }

  private List<Entry> matching(Pattern pattern) {
    return entries.stream().filter(entry -> pattern.matches(entry.operation)).toList();
  }
}
