package io.github.opa4j.backend.internal.odata.dialect;

import io.github.opa4j.backend.ODataMessage;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a message has in both versions. */
final class MessageFields {
  private MessageFields() {}

  static Map<String, Object> of(ODataMessage message, String defaultCode) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("code", message.code().isEmpty() ? defaultCode : message.code());
    json.put("message", message.text());
    String target = message.target();
    if (target != null) {
      json.put("target", target);
    }
    return json;
  }
}
