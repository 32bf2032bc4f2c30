package io.github.opa4j.backend.pool;

import io.github.opa4j.backend.BackendLeaseListener;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.internal.Backend;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** A test's sole use of a backend. Close it on the test's thread: that throws an assertion which has failed in a handler. */
public final class Lease implements AutoCloseable {
  private final Backend backend;
  private final List<BackendLeaseListener> listeners;
  private final Runnable release;
  private final AtomicBoolean open = new AtomicBoolean(true);

  Lease(Backend backend, List<BackendLeaseListener> listeners, Runnable release) {
    this.listeners = listeners;
    this.backend = backend;
    this.release = release;
  }

  /** The backend, fresh when the lease began. */
  public MockBackend backend() {
    return backend;
  }

  /** Tells the listeners that the test on this thread goes on with the backend as it is. */
  public void passOn() {
    listeners.forEach(listener -> listener.passedOn(backend));
  }

  /** Throws the assertion that has failed in a handler, if one has. */
  public void rethrowFailedAssertion() {
    backend.rethrowFailedAssertion();
  }

  @Override
  public void close() {
    if (open.getAndSet(false)) {
      release.run();
    }
  }
}
