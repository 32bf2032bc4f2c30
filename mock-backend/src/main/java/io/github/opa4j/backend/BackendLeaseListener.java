package io.github.opa4j.backend;

/**
 * Learns of every backend that a test or scenario gets, with no set-up in the test. Register an
 * implementation with {@link java.util.ServiceLoader}.
 *
 * <p>All methods are called on the test's own thread. One instance serves parallel tests.
 */
public interface BackendLeaseListener {

  /** The test on this thread now has the backend, freshly reset. */
  void leased(MockBackend backend);

  /** The test on this thread goes on with the backend of its journey, which is not reset. */
  default void passedOn(MockBackend backend) {}

  /** The test on this thread is done with the backend, which is about to be reset. */
  default void released(MockBackend backend) {}
}
