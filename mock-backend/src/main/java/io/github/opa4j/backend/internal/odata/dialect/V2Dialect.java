package io.github.opa4j.backend.internal.odata.dialect;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** OData V2, as SAP Gateway speaks it. */
final class V2Dialect implements Dialect {
  private static final Set<Trait> TRAITS = Set.of(
      Trait.COUNTS_AFTER_PAGING,
      Trait.SUMS_BY_SELECTION,
      Trait.EXPANDS_BY_PATHS,
      Trait.IMPLICIT_ANY,
      Trait.BINDS_BY_PARAMETERS,
      Trait.UNRELATED_MEANS_ALL,
      Trait.CONTINUES_ON_ERROR);
  private static final Map<String, String> INSTEAD = Map.of(
      SystemOption.COUNT.toString(),
      SystemOption.INLINECOUNT + "=allpages",
      SystemOption.SEARCH.toString(),
      "search",
      "contains",
      "substringof('text',Property)",
      "in",
      "eq and or",
      "divby",
      "div",
      "$ref",
      "$links");
  private static final Set<String> FOREIGN = Set.of(
      SystemOption.APPLY.toString(),
      SystemOption.COMPUTE.toString(),
      SystemOption.LEVELS.toString(),
      SystemOption.ID.toString(),
      SystemOption.SCHEMAVERSION.toString(),
      "has",
      "any",
      "all",
      "matchespattern",
      "date",
      "time",
      "now",
      "totaloffsetminutes",
      "fractionalseconds",
      "totalseconds",
      "mindatetime",
      "maxdatetime");
  private static final Pattern FOREIGN_LITERAL = Pattern.compile(
      "(?is)duration'.*|\\p{XDigit}{8}-\\p{XDigit}{4}-.{22}|\\d{4}-\\d\\d-\\d\\d.*|\\d\\d:\\d\\d.*");

  @Override
  public int version() {
    return 2;
  }

  @Override
  public boolean has(Trait trait) {
    return TRAITS.contains(trait);
  }

  @Override
  public void requireWord(String word) {
    if (INSTEAD.containsKey(word)) {
      throw badRequest("OData V2 has no " + Errors.quote(word) + "; use " + INSTEAD.get(word));
    } else if (FOREIGN.contains(word)) {
      throw badRequest("OData V2 has no " + Errors.quote(word));
    }
  }

  @Override
  public void requireSpelling(String literal) {
    if (FOREIGN_LITERAL.matcher(literal).matches()) {
      throw badRequest(Errors.quote(literal)
          + " is no literal of OData V2, which writes guid'...', datetime'...' and time'...'");
    }
  }

  @Override
  public String literal(@Nullable Object value, Primitive type) {
    return value == null ? "null" : V2Literals.format(value, type);
  }

  @Override
  public boolean takesBareWord(Primitive type, String word) {
    return type == Primitive.UNTYPED;
  }

  @Override
  public String parameterOption(String parameter, String method) {
    return parameter;
  }

  @Override
  public List<String> expansion(String navigation, List<String> below) {
    return below.isEmpty()
        ? List.of(navigation)
        : below.stream().map(path -> navigation + "/" + path).toList();
  }

  @Override
  public String valueMember(String property) {
    return property;
  }

  @Override
  public String referenceMember() {
    return "uri";
  }

  @Override
  public Map.Entry<String, String> versionHeader() {
    return Map.entry("DataServiceVersion", "2.0");
  }

  @Override
  public int batchStatus() {
    return 202;
  }

  @Override
  public WireFormat format(boolean bigNumbersAsStrings) {
    return WireFormat.V2;
  }

  @Override
  public String contentType(WireFormat format) {
    return "application/json;charset=utf-8";
  }

  @Override
  public Map<?, ?> document(String context, Map<?, ?> content) {
    return Map.of("d", content);
  }

  @Override
  public Map<?, ?> serviceDocument(List<String> names, Predicate<String> isSingleton) {
    return Map.of("EntitySets", names);
  }

  @Override
  public Map<?, ?> collection(
      Iterable<?> items, @Nullable Object count, @Nullable String nextLink) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("__count", count);
    json.put("results", items);
    json.put("__next", nextLink);
    json.values().removeIf(Objects::isNull);
    return json;
  }

  @Override
  public Map<?, ?> single(String name, @Nullable Object json, boolean complex) {
    return Collections.singletonMap(name, json);
  }

  @Override
  public Object nested(List<?> items) {
    return Map.of("results", items);
  }

  @Override
  public void describeEntity(Map<String, @Nullable Object> json, EntityControl control) {
    String url = control.url().get();
    Map<String, @Nullable Object> metadata = new LinkedHashMap<>();
    metadata.put("id", url);
    metadata.put("uri", url);
    metadata.put("type", control.type());
    if (control.etag() != null) {
      metadata.put("etag", control.etag());
    }
    if (control.mediaType() != null) {
      metadata.put("content_type", control.mediaType());
      metadata.put("media_src", url + "/$value");
      metadata.put("edit_media", url + "/$value");
    }
    metadata.putAll(control.given());
    json.put("__metadata", metadata);
  }

  @Override
  public void describeComplex(Map<String, @Nullable Object> json, String type) {
    json.put("__metadata", Map.of("type", type));
  }

  @Override
  public void annotate(Map<String, @Nullable Object> json, String name, @Nullable Object value) {}

  @Override
  public void defer(Map<String, @Nullable Object> json, String navigation) {
    Object url = ((Map<?, ?>) requireNonNull(json.get("__metadata"))).get("uri");
    json.put(
        navigation, Map.of("__deferred", Map.of("uri", url + "/" + Percent.encode(navigation))));
  }

  @Override
  public Map<String, Object> error(ODataException error, @Nullable String contentId) {
    // As from Gateway: only details have targets, so the leading message is repeated among them.
    List<Map<String, Object>> details = error.messages().stream()
        .map(message -> fields(message, Integer.toString(error.status())))
        .toList();
    if (contentId != null) {
      details.forEach(detail -> detail.put("ContentID", contentId));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("code", requireNonNull(details.get(0).get("code")));
    json.put(
        "message",
        new TreeMap<>(Map.of("lang", "en", "value", error.messages().get(0).text())));
    json.put("innererror", Map.of("errordetails", details));
    return json;
  }

  @Override
  public Map.Entry<String, String> messageHeader(List<ODataMessage> messages) {
    Map<String, Object> first = fields(messages.get(0), "");
    first.put(
        "details", messages.stream().skip(1).map(message -> fields(message, "")).toList());
    return Map.entry("sap-message", Json.writeAscii(first));
  }

  private static Map<String, Object> fields(ODataMessage message, String defaultCode) {
    Map<String, Object> json = MessageFields.of(message, defaultCode);
    json.put("severity", message.severity().name().toLowerCase(Locale.ROOT));
    // UI5 drops any other message when it reads the entity again. As text, because Olingo reads
    // only strings in an inner error.
    json.put("transition", "true");
    return json;
  }
}
