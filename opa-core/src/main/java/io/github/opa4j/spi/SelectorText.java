package io.github.opa4j.spi;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.util.List;

/** Writes a selector that the page agent has suggested as Java code. */
final class SelectorText {
  private SelectorText() {}

  /** Takes the answer of the agent's {@code ui5.suggest(control)}. */
  static String asJava(Value suggestion) {
    StringBuilder code = new StringBuilder();
    for (Value criterion : suggestion.get("criteria").asList()) {
      List<Value> parts = criterion.asList();
      String first =
          parts.get(1).isList() ? parts.get(1).asStrings().get(0) : parts.get(1).asString();
      String call = switch (parts.get(0).asString()) {
        case "view" -> ".inView(" + Words.literal(first) + ")";
        case "component" -> ".inComponent(" + Words.literal(first) + ")";
        case "contextPath" ->
          "contextPath("
              + Words.literal(
                  (first.isEmpty() ? "" : first + ">") + parts.get(2).asString()) + ")";
        default -> parts.get(0).asString() + "(" + Words.literal(first) + ")";
      };
      code.append(code.isEmpty() || call.startsWith(".") ? call : ".and(" + call + ")");
    }
    Value index = suggestion.get("index");
    return index.isNull() ? code.toString() : code + ".nth(" + index.asInt() + ")";
  }
}
