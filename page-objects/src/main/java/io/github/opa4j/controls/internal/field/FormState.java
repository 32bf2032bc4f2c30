package io.github.opa4j.controls.internal.field;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.support.text.Normaliser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What {@code form.js} has read of a form.
 *
 * @param read each field's {@code label} and {@code state}
 */
public record FormState(Value read) {
  /** Gives what it is made of. */
  public static final Script READING =
      Script.module(FormState.class, "form.js", "readForm").with(Adapters.READINGS);

  /** Returns the values as shown, by label. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    fields().forEach((label, fields) -> texts.put(label, joined(fields)));
    return Collections.unmodifiableMap(texts);
  }

  /** Returns a line for each label that is missing or has another value. */
  public List<String> mismatches(Map<String, ?> expected) {
    Map<String, List<FieldState>> fields = fields();
    List<String> lines = new ArrayList<>();
    expected.forEach((label, value) -> {
      List<FieldState> found = fields.get(Normaliser.normalise(label).replaceFirst(" ?:$", ""));
      if (found == null) {
        lines.add(literal(label) + " is not among " + literal(List.copyOf(fields.keySet())));
      } else if (!hold(found, value)) {
        lines.add(literal(label) + " = "
            + found.stream().map(FieldState::toString).collect(Collectors.joining(", ")));
      }
    });
    return lines.stream().sorted().toList();
  }

  private static boolean hold(List<FieldState> fields, Object value) {
    if (!(value instanceof List<?> values)) {
      String text = Wording.entered(value);
      return fields.size() == 1 ? fields.get(0).is(text) : joined(fields).equals(text);
    }
    List<String> texts = values.stream().map(Wording::entered).toList();
    if (fields.size() == 1) {
      return fields.get(0).hasValues(texts);
    }
    return fields.size() == texts.size()
        && IntStream.range(0, texts.size()).allMatch(i -> fields.get(i).is(texts.get(i)));
  }

  private static String joined(List<FieldState> fields) {
    return fields.stream()
        .flatMap(field -> field.values().stream())
        .collect(Collectors.joining(", "));
  }

  private Map<String, List<FieldState>> fields() {
    return read.asList().stream()
        .collect(Collectors.groupingBy(
            field -> field.get("label").asString(),
            LinkedHashMap::new,
            Collectors.mapping(field -> new FieldState(field.get("state")), Collectors.toList())));
  }
}
