package io.github.opa4j.backend.capture;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.json.Node;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.store.Decoder;
import io.github.opa4j.backend.internal.odata.store.Keys;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row as the service has sent it, and the rows that it was seen to lead to. */
final class Entity {
  private final EntitySet set;
  private final StructType type;
  private final Map<String, @Nullable Object> values;
  private final Map<Navigation, List<Entity>> related = new LinkedHashMap<>();

  Entity(Model model, EntitySet set, Node json) {
    this.set = set;
    StructType named = json.at("@odata.type")
        .text()
        .or(() -> json.at("__metadata", "type").text())
        .map(name -> model.type(name.replace("#", "")))
        .orElse(null);
    type = named != null && named.isA(set.type()) ? named : set.type();
    values = new LinkedHashMap<>();
    if (!type.equals(set.type())) {
      values.put("@odata.type", "#" + type.qualifiedName());
    }
    json.at("@odata.etag")
        .text()
        .or(() -> json.at("__metadata", "etag").text())
        .ifPresent(etag -> values.put("@odata.etag", etag));
    values.putAll(cleaned(json));
    values.keySet().removeIf(name -> type.navigation(name) != null);
  }

  EntitySet set() {
    return set;
  }

  StructType type() {
    return type;
  }

  /** Masking changes these. */
  Map<String, @Nullable Object> values() {
    return values;
  }

  void relate(Navigation navigation, List<Entity> others) {
    related.put(navigation, others);
  }

  /** The key in brackets, as URLs spell it; empty if it has none. */
  String key(Dialect dialect) {
    Map<String, @Nullable Object> key = Keys.of(set, values);
    return key == null || key.isEmpty() ? "" : Keys.format(Row.detached(set.type(), key), dialect);
  }

  /** The values of some properties, comparable with those of other rows. */
  List<String> identity(List<String> properties) {
    return properties.stream()
        .map(name -> {
          Object value = new Node(values).at(name.split("/", -1)).value();
          return Values.identity(
              value == null
                  ? null
                  : requireNonNullElse(Decoder.scalar(type.typeOf(name), value), value));
        })
        .toList();
  }

  /**
   * The row for a data file.
   *
   * @param masked whether to leave out ETags and annotations, which may repeat a masked value
   */
  Map<String, @Nullable Object> toJson(Dialect dialect, boolean masked) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>(values);
    json.keySet().removeIf(name -> masked && name.contains("@") && !name.equals("@odata.type"));
    related.forEach((navigation, others) -> {
      boolean inline = others.isEmpty()
          || set.target(navigation).kind() == EntitySet.Kind.HIDDEN
          || others.get(0).key(dialect).isEmpty();
      List<?> items = others.stream()
          .map(other ->
              inline ? other.toJson(dialect, masked) : other.set.name() + other.key(dialect))
          .toList();
      json.put(
          navigation.name() + (inline ? "" : "@odata.bind"),
          navigation.many() || items.isEmpty() ? items : items.get(0));
    });
    return json;
  }

  /** Without what names the real server. The mock backend has addresses of its own. */
  private static Map<String, @Nullable Object> cleaned(Node object) {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>();
    object.members().forEach((name, member) -> {
      if (name.startsWith("#")) {
        kept.put(name, member.value() == null ? null : Map.of());
      } else if (!name.equals("__metadata")
          && !name.contains("odata.")
          && member.at("__deferred").value() == null) {
        kept.put(name, cleanedValue(member));
      }
    });
    return kept;
  }

  private static @Nullable Object cleanedValue(Node node) {
    Node value = node.at("results").value() instanceof List ? node.at("results") : node;
    return value.value() instanceof Map
        ? cleaned(value)
        : value.value() instanceof List
            ? value.items().stream().map(Entity::cleanedValue).toList()
            : value.value();
  }
}
