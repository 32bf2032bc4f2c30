package io.github.opa4j.backend;

/**
 * Operations that the test keeps waiting, to look at the app's busy state without timing.
 *
 * <pre>{@code
 * Hold saving = backend.odata().on(update("Orders")).hold();
 * opa.find(id("save")).press();
 * assertThat(opa.find(id("page"))).hasProperty("busy", true);
 * saving.release();
 * }</pre>
 */
public interface Hold {

  /**
   * Waits for the first operation to be held, and returns it.
   *
   * @throws AssertionError if none has come by the timeout
   */
  ODataOperation awaitOperation();

  /** Lets the held operations go on, and holds no further ones. */
  void release();
}
