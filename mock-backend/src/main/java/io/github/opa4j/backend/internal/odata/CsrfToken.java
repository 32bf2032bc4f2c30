package io.github.opa4j.backend.internal.odata;

import java.util.UUID;

/** The one valid CSRF token of a server. UI5's V2 models use one for all its services. */
public final class CsrfToken {
  static final String HEADER = "x-csrf-token";

  private volatile String token = UUID.randomUUID().toString();

  public void expire() {
    token = UUID.randomUUID().toString();
  }

  /**
   * Whether a request that is not a GET may go on.
   *
   * @param onlyReads a batch of reads needs no token, but is told when its token has expired
   */
  boolean accepts(ODataRequest request, boolean onlyReads) {
    String given = request.headers().getOrDefault(HEADER, "");
    return given.equals(token)
        || (onlyReads && (given.isEmpty() || given.equalsIgnoreCase("fetch")));
  }

  /** The response with the token, if the request asked for it. */
  ODataResponse supply(ODataRequest request, ODataResponse response) {
    return "fetch".equalsIgnoreCase(request.headers().get(HEADER))
        ? response.with(HEADER, token)
        : response;
  }
}
