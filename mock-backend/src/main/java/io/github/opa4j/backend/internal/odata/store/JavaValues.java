package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stored values as the Java types that tests and handlers see. */
public final class JavaValues {
  private JavaValues() {}

  public static Map<String, @Nullable Object> of(Row row) {
    return of(row.toMap(), row.type());
  }

  /** A row or payload. Values that are not typed yet are typed if they can be. */
  public static Map<String, @Nullable Object> of(Map<?, ?> values, @Nullable StructType type) {
    Map<String, @Nullable Object> java = new LinkedHashMap<>();
    values.forEach((key, value) -> {
      String name = String.valueOf(key);
      Navigation navigation = type == null ? null : type.navigation(name);
      if (navigation != null) {
        java.put(name, of(value, TypeRef.of(navigation.target()).asCollection(navigation.many())));
      } else if (!Decoder.isControl(name)
          || name.endsWith("@odata.bind")
          || name.equals("@odata.id")) {
        java.put(name, of(value, type == null ? TypeRef.UNTYPED : type.typeOf(name)));
      }
    });
    return java;
  }

  public static @Nullable Object of(@Nullable Object value, TypeRef type) {
    Collection<?> items = value instanceof Map && !type.collection() ? null : Decoder.items(value);
    if (value == null) {
      return null;
    } else if (items != null) {
      List<@Nullable Object> list = new ArrayList<>();
      items.forEach(item -> list.add(of(item, type.asCollection(false))));
      return list;
    } else if (value instanceof Map<?, ?> map) {
      return of(map, type.struct());
    }
    Object typed = requireNonNullElse(Decoder.scalar(type, value), value);
    if (typed instanceof Long number
        && type.primitive() != Primitive.INT64
        && number == number.intValue()) {
      return number.intValue();
    }
    return typed instanceof Guid ? typed.toString() : typed;
  }

  /** Whether two values mean the same. An expected map may leave entries out. */
  public static boolean matches(@Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof Map<?, ?> part && actual instanceof Map<?, ?> whole) {
      return part.entrySet().stream()
          .allMatch(entry -> whole.containsKey(entry.getKey())
              && matches(entry.getValue(), whole.get(entry.getKey())));
    } else if (expected instanceof List<?> some && actual instanceof List<?> others) {
      return some.size() == others.size()
          && IntStream.range(0, some.size()).allMatch(i -> matches(some.get(i), others.get(i)));
    }
    return Values.equal(Values.untyped(expected), Values.untyped(actual));
  }
}
