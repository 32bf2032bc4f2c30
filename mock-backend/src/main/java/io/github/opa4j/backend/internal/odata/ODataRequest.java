package io.github.opa4j.backend.internal.odata;

import java.util.Map;

/**
 * An HTTP request to a service.
 *
 * @param url path and query relative to the service root, still percent-encoded, such as {@code
 *     Invoices?$top=2}. A leading slash or segment parameters ({@code ;v=2/Invoices}) do no harm.
 * @param headers looked up without regard to case
 * @param serviceRoot the absolute URL of the service as the client sees it, for links in answers
 */
@SuppressWarnings("ArrayRecordComponent")
public record ODataRequest(
    String method, String url, Map<String, String> headers, byte[] body, String serviceRoot) {
  public ODataRequest {
    headers = Headers.copyOf(headers);
    serviceRoot = serviceRoot.endsWith("/") ? serviceRoot : serviceRoot + "/";
  }
}
