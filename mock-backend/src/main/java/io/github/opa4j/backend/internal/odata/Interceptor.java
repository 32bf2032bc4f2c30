package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.ODataException;

/**
 * Sees every operation, batched or not, on the request's thread and with no lock held.
 *
 * <p>A change set is atomic, so {@link #before} is called for all its operations, then they run,
 * then {@link #after} is called for each. If one fails, all get that error as their response. A
 * request that is refused as a whole (CSRF token, broken batch) has no operations.
 */
public interface Interceptor {
  /**
   * Called before the operation runs. It may block, to delay or hold the operation.
   *
   * @throws ODataException to answer with that error instead. Any other exception leaves {@link
   *     ODataService#handle} as it is, so that the caller can drop the connection.
   */
  default void before(Operation operation) {}

  /**
   * Called once for each {@link #before}, with the same object, unless an exception left {@link
   * ODataService#handle}. Changes are committed by then.
   */
  default void after(Operation operation, ODataResponse response) {}
}
