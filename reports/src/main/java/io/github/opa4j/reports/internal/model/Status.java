package io.github.opa4j.reports.internal.model;

/** How a scenario or step ended. */
public enum Status {
  FAILED,
  /** It was running when its process was told to end. */
  INTERRUPTED,
  /** It failed, and its process ran it again. */
  RETRIED,
  SKIPPED,
  PASSED;

  public boolean isFailure() {
    return this == FAILED || this == INTERRUPTED;
  }
}
