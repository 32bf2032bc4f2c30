package io.github.opa4j.internal.session;

/** Counts the top-level steps that have acted on the page, so that effects can be put down to them. */
public final class Actions {
  private int count;
  private boolean counted;

  /** Another top-level step starts. */
  void nextStep() {
    counted = false;
  }

  /** The running step is about to act. */
  public void note() {
    if (!counted) {
      counted = true;
      count++;
    }
  }

  public int count() {
    return count;
  }

  /** Says whether the latest step has acted, so that its effects may still be on their way. */
  boolean isLatestStepOne() {
    return counted;
  }
}
