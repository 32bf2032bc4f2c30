package io.github.opa4j.internal.events;

/**
 * Follows one session, on the test's thread. Each session gets new instances from {@link
 * java.util.ServiceLoader}. What a listener throws is logged and never fails a test, and steps that
 * it runs itself are not reported.
 */
public interface SessionListener {
  /** The session exists. Its browser may still be starting. */
  void sessionStarted(SessionHandle session);

  /** A top-level step has ended, and the page is still as the step left it. */
  void stepFinished(StepRecord step);

  /** The session is about to give up its page. */
  void sessionEnding(boolean testFailed);
}
