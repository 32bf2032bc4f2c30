package io.github.opa4j.backend.internal.odata;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes errors and SAP's message headers, as UI5's message parsers read them. */
final class Messages {
  private Messages() {}

  /**
   * An error response.
   *
   * @param contentId tells the client which operation of a change set the messages are about
   */
  static ODataResponse error(boolean v2, ODataException error, @Nullable String contentId) {
    List<Map<String, Object>> details = new ArrayList<>();
    for (ODataMessage message : error.messages()) {
      Map<String, Object> json = fields(message, Integer.toString(error.status()));
      if (v2) {
        addSeverityV2(json, message);
      } else {
        json.put("@com.sap.vocabularies.Common.v1.numericSeverity", numericSeverity(message));
      }
      if (contentId != null) {
        json.put(v2 ? "ContentID" : "@Org.OData.Core.V1.ContentID", contentId);
      }
      details.add(json);
    }
    Map<String, Object> body = new LinkedHashMap<>();
    if (v2) {
      // As from Gateway: only details have targets, so the leading message is repeated among them.
      body.put("code", requireNonNull(details.get(0).get("code")));
      body.put(
          "message",
          new TreeMap<>(Map.of("lang", "en", "value", error.messages().get(0).text())));
      body.put("innererror", Map.of("errordetails", details));
    } else {
      body.putAll(details.remove(0));
      body.put("details", details);
    }
    return new ODataResponse(
        error.status(),
        Map.of("Content-Type", "application/json;charset=utf-8"),
        Json.writeBytes(Map.of("error", body)));
  }

  /** V4's answer to an action that has warnings under strict handling. */
  static ODataResponse askToConfirm(List<ODataMessage> messages, @Nullable String contentId) {
    ODataException refusal = new ODataException(
        412, ODataMessage.error("The action has warnings"), messages.toArray(ODataMessage[]::new));
    return error(false, refusal, contentId).with("Preference-Applied", "handling=strict");
  }

  static boolean asksToConfirm(ODataResponse response) {
    return response.status() == 412 && response.headers().containsKey("Preference-Applied");
  }

  /** The first of some V4 errors, with the details of all. */
  static ODataResponse joined(List<ODataResponse> errors) {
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
  static ODataResponse attach(boolean v2, ODataResponse response, List<ODataMessage> messages) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (ODataMessage message : messages) {
      Map<String, Object> json = fields(message, "");
      if (v2) {
        addSeverityV2(json, message);
      } else {
        json.put("numericSeverity", numericSeverity(message));
      }
      all.add(json);
    }
    if (all.isEmpty()) {
      return response;
    } else if (!v2) {
      return response.with("sap-messages", Json.writeAscii(all));
    }
    Map<String, Object> first = all.remove(0);
    first.put("details", all);
    return response.with("sap-message", Json.writeAscii(first));
  }

  private static Map<String, Object> fields(ODataMessage message, String defaultCode) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("code", message.code().isEmpty() ? defaultCode : message.code());
    json.put("message", message.text());
    String target = message.target();
    if (target != null) {
      json.put("target", target);
    }
    return json;
  }

  /** UI5 drops a message that is no transition message as soon as it reads the entity again. */
  private static void addSeverityV2(Map<String, Object> json, ODataMessage message) {
    json.put("severity", message.severity().name().toLowerCase(Locale.ROOT));
    // As text, because Olingo reads only strings in an inner error. UI5 takes any truthy value.
    json.put("transition", "true");
  }

  private static int numericSeverity(ODataMessage message) {
    return switch (message.severity()) {
      case SUCCESS -> 1;
      case INFO -> 2;
      case WARNING -> 3;
      case ERROR -> 4;
    };
  }
}
