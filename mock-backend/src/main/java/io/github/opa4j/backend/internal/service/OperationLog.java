package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.support.tests.UserCode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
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

  Duration timeout() {
    return timeout;
  }

  synchronized void verifyAny(Pattern pattern, Duration patience) {
    if (!await(() -> matching(pattern).stream().anyMatch(Entry::isSettled), patience)) {
      throw failure("at least 1", pattern, patience);
    }
  }

  synchronized void verify(int times, Pattern pattern, Duration patience) {
    BooleanSupplier isDecided = () -> {
      List<Entry> found = matching(pattern);
      return found.size() > times
          || (found.size() == times && found.stream().allMatch(Entry::isSettled));
    };
    boolean decided = await(isDecided, patience);
    if (overflowed) {
      throw new IllegalStateException(
          "Cannot count: %s keeps only its last %d operations. Call clearOperations() in between"
              .formatted(service, CAPACITY));
    }
    if (!decided || matching(pattern).size() != times) {
      throw failure(String.valueOf(times), pattern, decided ? null : patience);
    }
  }

  /** Whether the condition came true in time. */
  synchronized boolean await(BooleanSupplier condition, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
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

  synchronized AssertionFailedError failure(
      String expected, Pattern pattern, @Nullable Duration waited) {
    List<RecordedOperation> all = entries.stream().map(Entry::operation).toList();
    return UserCode.startingThere(new AssertionFailedError(
        NearMisses.explain(service, expected, pattern, all, waited),
        expected + " x " + pattern,
        matching(pattern).size() + " x " + pattern));
  }

  private List<Entry> matching(Pattern pattern) {
    return entries.stream().filter(entry -> pattern.matches(entry.operation)).toList();
  }
}
