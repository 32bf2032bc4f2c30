package io.github.opa4j.internal.wire;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A selector as {@code find/query.js} evaluates it.
 *
 * @param source gives the candidates, or is null for all controls
 */
public record Query(
    String description,
    @Nullable Part source,
    List<Part> criteria,
    @Nullable Query scope,
    @Nullable Integer index,
    boolean hidden,
    boolean byText) {

  /** One criterion, or the source. */
  public record Part(String description, Code code) {}

  Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new HashMap<>();
    fields.put("source", source == null ? null : source.code());
    fields.put("criteria", criteria.stream().map(Part::code).toList());
    fields.put("scope", scope);
    fields.put("index", index);
    fields.put("hidden", hidden);
    fields.put("byText", byText);
    fields.values().removeIf(Objects::isNull);
    return fields;
  }

  @Override
  public String toString() {
    return description;
  }
}
