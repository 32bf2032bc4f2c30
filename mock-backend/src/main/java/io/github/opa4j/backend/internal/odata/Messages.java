package io.github.opa4j.backend.internal.odata;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes errors and SAP's message headers, as UI5's message parsers read them. */
final class Messages {
  private Messages() {}

  /**
   * An error response.
   *
   * @param contentId tells the client which operation of a change set the messages are about
   */
  static ODataResponse error(Dialect dialect, ODataException error, @Nullable String contentId) {
    return new ODataResponse(
        error.status(),
        Map.of("Content-Type", "application/json;charset=utf-8"),
        Json.writeBytes(Map.of("error", dialect.error(error, contentId))));
  }

  /** V4's answer to an action that has warnings under strict handling. */
  static ODataResponse askToConfirm(
      Dialect dialect, List<ODataMessage> messages, @Nullable String contentId) {
    ODataException refusal = new ODataException(
        412, ODataMessage.error("The action has warnings"), messages.toArray(ODataMessage[]::new));
    return error(dialect, refusal, contentId).with("Preference-Applied", "handling=strict");
  }

  static boolean asksToConfirm(ODataResponse response) {
    return response.status() == 412 && response.headers().containsKey("Preference-Applied");
  }

  /** The first of some V4 errors, with the details of all. */
  static ODataResponse joined(List<ODataResponse> errors) {
    if (errors.size() == 1) {
      return errors.get(0);
    }
    List<Map<?, ?>> bodies = errors.stream()
        .<Map<?, ?>>map(
            error -> (Map<?, ?>) ((Map<?, ?>) requireNonNull(Json.read(error.body()))).get("error"))
        .toList();
    Map<Object, Object> first = new LinkedHashMap<>(bodies.get(0));
    first.put(
        "details",
        bodies.stream()
            .flatMap(body -> ((List<?>) requireNonNull(body.get("details"))).stream())
            .toList());
    return new ODataResponse(
        errors.get(0).status(), errors.get(0).headers(), Json.writeBytes(Map.of("error", first)));
  }

  /** A successful response with messages. */
  static ODataResponse attach(
      Dialect dialect, ODataResponse response, List<ODataMessage> messages) {
    return messages.isEmpty() ? response : response.with(dialect.messageHeader(messages));
  }
}
