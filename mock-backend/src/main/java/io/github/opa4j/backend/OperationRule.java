package io.github.opa4j.backend;

import java.time.Duration;

/**
 * What is to happen to matching operations. Any method but {@link #times} puts a rule in force, until
 * the end of the test. Delays and holds combine with a failure; of two failures the later rule wins.
 */
public interface OperationRule {

  /** Limits the rule to the next so many matches. */
  OperationRule times(int count);

  /** Answers no sooner than this long after the HTTP request arrived. */
  void delay(Duration delay);

  /** Keeps operations waiting until the test releases them. The page counts as idle meanwhile. */
  Hold hold();

  /**
   * Answers with an OData error and changes nothing. The rest of a change set fails with it.
   *
   * @param status 400 to 599
   */
  void fail(int status, String message);

  /** As {@link #fail(int, String)}, with messages that may have codes and targets. */
  void fail(int status, ODataMessage message, ODataMessage... details);

  /** Breaks the connection off, for the whole HTTP request. The operation is not carried out. */
  void dropConnection();
}
