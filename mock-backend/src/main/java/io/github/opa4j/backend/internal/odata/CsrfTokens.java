package io.github.opa4j.backend.internal.odata;

import java.util.UUID;

/** The one valid CSRF token of a service. */
final class CsrfTokens {
  static final String HEADER = "x-csrf-token";

  private volatile String token = UUID.randomUUID().toString();
  private volatile boolean required = true;

  void expire() {
    token = UUID.randomUUID().toString();
  }

  void require(boolean require) {
    required = require;
  }

  /**
   * Whether a request that is not a GET may go on.
   *
   * @param onlyReads a batch of reads needs no token, but is told when its token has expired
   */
  boolean accepts(ODataRequest request, boolean onlyReads) {
    String given = request.headers().getOrDefault(HEADER, "");
    return !required
        || given.equals(token)
        || (onlyReads && (given.isEmpty() || given.equalsIgnoreCase("fetch")));
  }

  /** The response with the token, if the request asked for it. */
  ODataResponse supply(ODataRequest request, ODataResponse response) {
    return "fetch".equalsIgnoreCase(request.headers().get(HEADER))
        ? response.with(HEADER, token)
        : response;
  }
}
