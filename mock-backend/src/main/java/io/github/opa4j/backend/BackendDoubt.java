package io.github.opa4j.backend;

/**
 * A sign that a test does not test what it seems to, though nothing in it has failed.
 *
 * @param service the {@link MockService#name() name} of the service
 * @param subject the entity set, action or function that it is about; else empty
 * @param message one sentence for whoever wrote the test
 */
public record BackendDoubt(Kind kind, String service, String subject, String message) {
  /** What is doubtful. */
  public enum Kind {
    /** A fault, delay or hold for a named operation has met no request. */
    UNMET_RULE,
    /** A row that the test gave has a property that neither the metadata nor the data files have. */
    UNKNOWN_PROPERTY,
    /** A read failed, and the test had not arranged that. A key that finds nothing is no doubt. */
    FAILED_READ,
    /** A handler or a rule's condition threw something other than an {@link ODataException}. */
    CRASHED_HANDLER,
    /** The test has set up or checked a service in whose place a mock server in the page answers. */
    BYPASSED
  }
}
