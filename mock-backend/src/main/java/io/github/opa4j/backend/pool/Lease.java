package io.github.opa4j.backend.pool;

import io.github.opa4j.backend.MockBackend;
import java.util.concurrent.atomic.AtomicBoolean;

/** A test's sole use of a backend. Close it on the test's thread: that throws an assertion which has failed in a handler. */
public final class Lease implements AutoCloseable {
  private final MockBackend backend;
  private final Runnable release;
  private final AtomicBoolean open = new AtomicBoolean(true);

  Lease(MockBackend backend, Runnable release) {
    this.backend = backend;
    this.release = release;
  }

  /** The backend, fresh when the lease began. */
  public MockBackend backend() {
    return backend;
  }

  @Override
  public void close() {
    if (open.getAndSet(false)) {
      release.run();
    }
  }
}
