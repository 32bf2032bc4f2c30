package io.github.opa4j.features.internal.glue;

/** Ends a scenario of a run whose app or browser cannot start. The run reports the cause once. */
public final class BrokenRun extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenRun(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
