package io.github.opa4j.backend.internal.odata;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.json.Node;
import java.util.Map;

/**
 * An HTTP response, to be sent as it is.
 *
 * @param headers looked up without regard to case
 */
@SuppressWarnings("ArrayRecordComponent")
public record ODataResponse(int status, Map<String, String> headers, byte[] body) {
  public ODataResponse {
    headers = Headers.copyOf(headers);
  }

  /** The body as text. */
  public String text() {
    return new String(body, UTF_8);
  }

  /** The leading message of an OData error in either version; else the body. */
  public String errorMessage() {
    try {
      Node message = new Node(Json.read(body)).at("error", "message");
      return message.text().or(() -> message.at("value").text()).orElseGet(this::text);
    } catch (IllegalArgumentException e) {
      return text();
    }
  }

  boolean failed() {
    return status >= 400;
  }

  ODataResponse with(Map.Entry<String, String> header) {
    return with(header.getKey(), header.getValue());
  }

  ODataResponse with(String header, String value) {
    Map<String, String> more = Headers.mutable(headers);
    more.put(header, value);
    return new ODataResponse(status, more, body);
  }
}
