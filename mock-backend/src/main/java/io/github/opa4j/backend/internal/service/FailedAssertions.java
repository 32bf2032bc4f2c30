package io.github.opa4j.backend.internal.service;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Assertions of the test that failed on the server's threads, kept for the test's own. */
public final class FailedAssertions {
  private final AtomicReference<@Nullable AssertionError> first = new AtomicReference<>();

  /** Keeps the first failure: the others tend to follow from it. */
  public void add(AssertionError failure) {
    first.compareAndSet(null, failure);
  }

  /** Throws that failure, once. */
  public void rethrow() {
    AssertionError failure = first.getAndSet(null);
    if (failure != null) {
      throw failure;
    }
  }
}
