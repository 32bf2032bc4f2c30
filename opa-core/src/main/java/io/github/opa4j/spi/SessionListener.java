package io.github.opa4j.spi;

/**
 * Follows one session, on the test's thread. Name the class in {@code
 * META-INF/services/io.github.opa4j.spi.SessionListener}, and each session gets a new instance. What
 * a listener throws is logged and never fails a test, and steps that it runs itself are not told.
 */
public interface SessionListener {

  /** The session exists. Its browser may still be starting. */
  default void sessionStarted(SessionHandle session) {}

  /** A top-level step is about to start, and its time does not run yet. */
  default void stepStarting(String description) {}

  /** A top-level step has ended, and the page is still as the step left it. */
  default void stepFinished(StepRecord step) {}

  /**
   * The test is about to open another page, to reload, or to end. This is the last chance to read
   * the page. A page that leaves by itself does not wait for that.
   */
  default void pageUnloading() {}

  /** A doubt has been raised. Returns whether the user gets to see it; else the session prints it. */
  default boolean doubtRaised(Doubt doubt) {
    return false;
  }

  /** The test or a module has something for the report. */
  default void artifactAdded(Artifact artifact) {}

  /** A check has passed or failed with more to show than its message. */
  default void evidenceAdded(Evidence evidence) {}

  /** The session is about to give up its browser. */
  default void sessionEnding(boolean testFailed) {}
}
