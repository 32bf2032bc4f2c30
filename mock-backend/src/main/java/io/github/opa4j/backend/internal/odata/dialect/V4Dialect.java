package io.github.opa4j.backend.internal.odata.dialect;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.value.Literals;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** OData V4. */
final class V4Dialect implements Dialect {
  private static final Set<Trait> TRAITS = Set.of(
      Trait.JSON_BATCH,
      Trait.ALWAYS_SENDS_KEYS,
      Trait.UPDATE_RETURNS_ENTITY,
      Trait.UPSERTS,
      Trait.DELTA_UPDATES,
      Trait.NESTED_LISTS_REPLACE,
      Trait.STRICT_HANDLING,
      Trait.KEYS_AS_SEGMENTS,
      Trait.EXACT_TIME_PRECISION);
  private static final Map<String, String> INSTEAD = Map.of(
      SystemOption.INLINECOUNT.toString(),
      SystemOption.COUNT + "=true",
      "substringof",
      "contains(Property,'text')",
      "replace",
      "substring and concat",
      "$links",
      "$ref");
  private static final Pattern FOREIGN_LITERAL = Pattern.compile(
      "(?is)(?:guid|datetime|datetimeoffset|time|x)'.*|[+-]?[\\d.]++(?:e[+-]?\\d++)?[mldf]");

  @Override
  public int version() {
    return 4;
  }

  @Override
  public boolean has(Trait trait) {
    return TRAITS.contains(trait);
  }

  @Override
  public void requireWord(String word) {
    if (INSTEAD.containsKey(word)) {
      throw badRequest("OData V4 has no " + Errors.quote(word) + "; use " + INSTEAD.get(word));
    }
  }

  @Override
  public void requireSpelling(String literal) {
    if (FOREIGN_LITERAL.matcher(literal).matches()) {
      throw badRequest(Errors.quote(literal)
          + " is no literal of OData V4, which writes numbers, GUIDs, dates and times bare");
    }
  }

  @Override
  public String literal(@Nullable Object value, Primitive type) {
    return type == Primitive.BINARY && value instanceof String base64
        ? "binary'" + Base64.getUrlEncoder().encodeToString(WireFormat.bytes(base64)) + "'"
        : Literals.format(value);
  }

  @Override
  public boolean takesBareWord(Primitive type, String word) {
    return type == Primitive.GUID && !word.chars().allMatch(Character::isLetter);
  }

  @Override
  public @Nullable String parameterOption(String parameter, String method) {
    return method.equals("GET") ? "@" + parameter : null;
  }

  @Override
  public List<String> expansion(String navigation, List<String> below) {
    return List.of(navigation + "(" + SystemOption.EXPAND + "=" + String.join(",", below) + ")");
  }

  @Override
  public String valueMember(String property) {
    return "value";
  }

  @Override
  public String referenceMember() {
    return "@odata.id";
  }

  @Override
  public Map.Entry<String, String> versionHeader() {
    return Map.entry("OData-Version", "4.0");
  }

  @Override
  public int batchStatus() {
    return 200;
  }

  @Override
  public WireFormat format(boolean bigNumbersAsStrings) {
    return bigNumbersAsStrings ? WireFormat.V4_BIG_NUMBERS_AS_STRINGS : WireFormat.V4;
  }

  @Override
  public String contentType(WireFormat format) {
    return "application/json;odata.metadata=minimal"
        + (format == WireFormat.V4 ? "" : ";IEEE754Compatible=true") + ";charset=utf-8";
  }

  @Override
  public Map<?, ?> document(String context, Map<?, ?> content) {
    Map<Object, @Nullable Object> json = new LinkedHashMap<>();
    json.put("@odata.context", context);
    json.putAll(content);
    return json;
  }

  @Override
  public Map<?, ?> serviceDocument(List<String> names, Predicate<String> isSingleton) {
    return Map.of(
        "value",
        names.stream()
            .map(name -> new TreeMap<>(Map.of(
                "name",
                name,
                "url",
                name,
                "kind",
                isSingleton.test(name) ? "Singleton" : "EntitySet")))
            .toList());
  }

  @Override
  public Map<?, ?> collection(
      Iterable<?> items, @Nullable Object count, @Nullable String nextLink) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("@odata.count", count);
    json.put("value", items);
    json.put("@odata.nextLink", nextLink);
    json.values().removeIf(Objects::isNull);
    return json;
  }

  @Override
  public @Nullable Map<?, ?> single(String name, @Nullable Object json, boolean complex) {
    if (json == null) {
      return null;
    }
    return complex && json instanceof Map<?, ?> members ? members : Map.of("value", json);
  }

  @Override
  public Object nested(List<?> items) {
    return items;
  }

  @Override
  public void describeEntity(Map<String, @Nullable Object> json, EntityControl control) {
    if (control.derived()) {
      json.put("@odata.type", "#" + control.type());
    }
    if (control.etag() != null) {
      json.put("@odata.etag", control.etag());
    }
  }

  @Override
  public void describeComplex(Map<String, @Nullable Object> json, String type) {}

  @Override
  public void annotate(Map<String, @Nullable Object> json, String name, @Nullable Object value) {
    json.put(name, value);
  }

  @Override
  public void defer(Map<String, @Nullable Object> json, String navigation) {}

  @Override
  public Map<String, Object> error(ODataException error, @Nullable String contentId) {
    List<Map<String, Object>> all = error.messages().stream()
        .map(message ->
            fields(message, Integer.toString(error.status()), "@com.sap.vocabularies.Common.v1."))
        .toList();
    if (contentId != null) {
      all.forEach(message -> message.put("@Org.OData.Core.V1.ContentID", contentId));
    }
    Map<String, Object> json = all.get(0);
    json.put("details", all.subList(1, all.size()));
    return json;
  }

  @Override
  public Map.Entry<String, String> messageHeader(List<ODataMessage> messages) {
    return Map.entry(
        "sap-messages",
        Json.writeAscii(
            messages.stream().map(message -> fields(message, "", "")).toList()));
  }

  private static Map<String, Object> fields(
      ODataMessage message, String defaultCode, String severityPrefix) {
    Map<String, Object> json = MessageFields.of(message, defaultCode);
    json.put(
        severityPrefix + "numericSeverity",
        switch (message.severity()) {
          case SUCCESS -> 1;
          case INFO -> 2;
          case WARNING -> 3;
          case ERROR -> 4;
        });
    return json;
  }
}
