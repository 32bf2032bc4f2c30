package io.github.opa4j.features.internal.record;

import io.github.opa4j.Value;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.live.TypedStep;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A step of a recording, or a remark on what could not be recorded.
 *
 * @param views for each name in it that is a stable ID, the name of its view, or "" if it has none
 */
record Step(TypedStep typed, Map<String, String> views) {
  private static final String REMARK = "# ";

  static Step of(TypedStep typed) {
    return new Step(typed, Map.of());
  }

  /** Returns it without its data table. */
  String firstLine() {
    return keyword() + text();
  }

  /** Reads what the page knows as {@code RecordedStep}. */
  static Step from(Value step) {
    String keyword =
        step.get("remark").is(true) ? REMARK : step.get("check").is(true) ? "Then " : "When ";
    String text = step.get("text").asString();
    Value table = step.get("table");
    List<List<String>> cells = table.isNull()
        ? List.of()
        : table.asList().stream().map(Value::asStrings).toList();
    return new Step(
        new TypedStep(
            new Line(keyword, keyword.equals(REMARK) ? text.replaceAll("\\R", " ") : text, cells),
            null),
        step.get("views").isNull()
            ? Map.of()
            : step.get("views").asMap().entrySet().stream()
                .collect(
                    Collectors.toMap(Map.Entry::getKey, each -> each.getValue().asString())));
  }

  String keyword() {
    return typed.line().keyword();
  }

  String text() {
    return typed.line().text();
  }

  boolean isRemark() {
    return keyword().equals(REMARK);
  }

  boolean isCheck() {
    return keyword().equals("Then ");
  }

  @Override
  public String toString() {
    return typed.toString();
  }
}
