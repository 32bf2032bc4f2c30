package io.github.opa4j.reports.internal.json;

import io.github.opa4j.support.text.Words;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Records from and to maps and lists. Jackson's data binding would do this too, but takes longer to
 * start than a small suite may spend on its whole report.
 */
public final class Records {
  private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
    @Override
    protected RecordComponent[] computeValue(Class<?> type) {
      return type.getRecordComponents();
    }
  };

  private Records() {}

  /** Leaves out the components that are null or have no items. */
  public static Map<String, @Nullable Object> members(Record record) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (RecordComponent component : COMPONENTS.get(record.getClass())) {
      Object member = toTree(get(record, component));
      if (member != null && !member.equals(List.of()) && !member.equals(Map.of())) {
        members.put(component.getName(), member);
      }
    }
    return members;
  }

  public static @Nullable Object toTree(@Nullable Object value) {
    if (value instanceof Record record) {
      return members(record);
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Records::toTree).toList();
    }
    return value instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value;
  }

  private static @Nullable Object get(Object record, RecordComponent component) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Ignores members that the record does not have.
   *
   * @throws IllegalArgumentException if a member is missing or of another type
   */
  public static <T extends Record> T fromTree(@Nullable Object tree, Class<T> type) {
    return type.cast(record(as(Map.class, tree), type));
  }

  private static Object record(Map<?, ?> members, Class<?> type) {
    RecordComponent[] components = COMPONENTS.get(type);
    @Nullable Object[] values = new Object[components.length];
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      RecordComponent component = components[i];
      Object member = members.get(component.getName());
      types[i] = component.getType();
      if (member != null) {
        values[i] = convert(member, component.getGenericType());
      } else if (types[i] == List.class || types[i] == Map.class) {
        values[i] = types[i] == List.class ? List.of() : Map.of();
      } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        throw new IllegalArgumentException("\"" + component.getName() + "\" is missing");
      }
    }
    try {
      return type.getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object convert(@Nullable Object tree, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        List<?> items = as(List.class, tree);
        return items.stream().map(item -> convert(item, arguments[0])).toList();
      }
      Map<?, ?> members = as(Map.class, tree);
      Map<Object, Object> converted = new LinkedHashMap<>();
      members.forEach((name, member) -> converted.put(name, convert(member, arguments[1])));
      return converted;
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      return record(as(Map.class, tree), plain);
    }
    if (plain.isEnum()) {
      return Arrays.stream(plain.getEnumConstants())
          .filter(constant -> constant.toString().equalsIgnoreCase(as(String.class, tree)))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException("\"" + tree + "\" is not known"));
    }
    return switch (plain.getSimpleName()) {
      case "int", "Integer" -> Integer.valueOf(as(Number.class, tree).intValue());
      case "long", "Long" -> Long.valueOf(as(Number.class, tree).longValue());
      case "double", "Double" -> Double.valueOf(as(Number.class, tree).doubleValue());
      case "boolean" -> as(Boolean.class, tree);
      default -> as(plain, tree);
    };
  }

  private static <T> T as(Class<T> type, @Nullable Object tree) {
    if (tree == null || !type.isInstance(tree)) {
      throw new IllegalArgumentException(
          "expected a " + type.getSimpleName().toLowerCase(Locale.ROOT) + ", not "
              + Words.shortened(String.valueOf(tree), 40));
    }
    return type.cast(tree);
  }
}
