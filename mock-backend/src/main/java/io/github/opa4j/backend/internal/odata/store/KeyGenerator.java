package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes up the missing key values of new rows, the same ones in each run. */
final class KeyGenerator {
  private final EntitySet set;
  private final Table table;
  private final List<Row> added;
  private final Map<String, Long> highest = new HashMap<>();

  KeyGenerator(EntitySet set, Table table, List<Row> added) {
    this.set = set;
    this.table = table;
    this.added = added;
  }

  @Nullable
  Object next(String key, Row row) {
    TypeRef type = set.type().typeOf(key);
    Primitive primitive = type.primitive();
    if (type.enumType() != null) {
      return type.enumType().members().keySet().stream().findFirst().orElse(null);
    } else if (primitive == Primitive.GUID) {
      return guid(set, key, row.id());
    } else if (primitive.isNumber() || primitive == Primitive.STRING) {
      long number = highest.computeIfAbsent(key, this::findHighest) + 1;
      highest.put(key, number);
      return requireNonNullElse(primitive.coerce(number), number);
    }
    return primitive.initialValue();
  }

  static Guid guid(EntitySet set, String key, long rowId) {
    return Guid.derivedFrom(set.name() + "/" + key + "/" + rowId);
  }

  private long findHighest(String key) {
    return Stream.concat(table.rows().stream(), added.stream())
        .map(row -> row.get(key))
        .map(
            value -> value == null || value instanceof Long ? value : Primitive.INT64.coerce(value))
        .mapToLong(value -> value instanceof Long number ? number : 0)
        .reduce(0, Math::max);
  }
}
