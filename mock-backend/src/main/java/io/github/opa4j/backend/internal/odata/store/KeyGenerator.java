package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Facets;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes up the missing key values of new rows, the same ones in each run. */
final class KeyGenerator {
  private final EntitySet set;
  private final Table table;
  private final List<Row> added;
  private final Map<String, KeyNumber> highest = new HashMap<>();

  KeyGenerator(EntitySet set, Table table, List<Row> added) {
    this.set = set;
    this.table = table;
    this.added = added;
  }

  @Nullable
  Object next(String key, Row row, OffsetDateTime now) {
    TypeRef type = set.type().typeOf(key);
    Primitive primitive = type.primitive();
    if (type.enumType() != null) {
      return type.enumType().members().keySet().stream().findFirst().orElse(null);
    } else if (primitive == Primitive.GUID) {
      return guid(set, key, row.id());
    } else if (primitive.isNumber() || primitive == Primitive.STRING) {
      KeyNumber number = highest.computeIfAbsent(key, this::findHighest).next();
      highest.put(key, number);
      Object value = fitting(type, number);
      return value != null ? value : lowestFree(key, type).orElse(number.value());
    }
    return type.initialValue(now);
  }

  static Guid guid(EntitySet set, String key, long rowId) {
    return Guid.derivedFrom(set.name() + "/" + key + "/" + rowId);
  }

  private KeyNumber findHighest(String key) {
    return Stream.concat(
            Stream.of(KeyNumber.NONE),
            Stream.concat(table.candidatesForHighest(key), added.stream())
                .map(row -> KeyNumber.of(row.get(key))))
        .max(KeyNumber.ORDER.thenComparingInt(KeyNumber::width))
        .orElseThrow();
  }

  /** For a key whose highest value is the last that its type can hold. */
  private Optional<Object> lowestFree(String key, TypeRef type) {
    Set<Long> taken = Stream.concat(table.rows().stream(), added.stream())
        .map(row -> KeyNumber.of(row.get(key)).value())
        .collect(Collectors.toSet());
    long free = LongStream.iterate(1, number -> number + 1)
        .filter(number -> !taken.contains(number))
        .findFirst()
        .orElseThrow();
    return Optional.ofNullable(fitting(type, new KeyNumber(free, 0)));
  }

  private static @Nullable Object fitting(TypeRef type, KeyNumber number) {
    Facets facets = type.facets();
    Object value = type.primitive().coerce(number.text());
    boolean tooLong = value instanceof String text
        ? text.length() > facets.maxLength()
        : value instanceof BigDecimal decimal && facets.exceedsPrecision(decimal);
    return tooLong || number.value() < 0 ? null : value;
  }
}
