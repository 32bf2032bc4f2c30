package io.github.opa4j.backend;

import org.jspecify.annotations.Nullable;

/**
 * The body of an OData action, function or function import.
 *
 * <pre>{@code
 * call -> {
 *   call.report(ODataMessage.success("Approved"));
 *   return call.updateEntity(Map.of("Status", "A"));
 * }
 * }</pre>
 */
@FunctionalInterface
public interface ODataHandler {
  /**
   * Runs one call. If it throws, its changes and those of its change set are undone. An assertion that fails here fails the test.
   *
   * @return a value of the declared return type: a map for an entity or complex value, a list for a
   *     collection, or null for nothing; or a {@link RawAnswer}
   * @throws ODataException to answer with an OData error
   */
  @Nullable
  Object handle(ODataCall call);
}
