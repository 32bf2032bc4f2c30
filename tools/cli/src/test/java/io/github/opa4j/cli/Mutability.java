package io.github.opa4j.cli;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Judges a static field by what it holds, since its type does not tell Map.of from a HashMap. */
final class Mutability {
  private static final Pattern MUTABLE = Pattern.compile(
      "java\\.util\\.concurrent\\..*|java\\.lang\\.(\\w*ThreadLocal.*|StringBu\\w+)|java\\.util\\.Random");
  private static final Pattern FIXED_COLLECTION = Pattern.compile(
      "java\\.util\\.(Immutable)?Collections\\$(Unmodifiable|Empty|Singleton|List|Set(?!From)|Map).*");

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  static boolean isMutable(Field staticField) {
    return new Mutability().canChange(staticField, null);
  }

  private boolean canChange(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return !Modifier.isFinal(field.getModifiers()) || canChange(field.get(owner));
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private boolean canChange(Object value) {
    if (value == null || !seen.add(value)) {
      return false;
    }
    String type = value.getClass().getName();
    if (type.startsWith("io.github.opa4j.")) {
      return Arrays.stream(value.getClass().getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .anyMatch(field -> canChange(field, value));
    }
    Object content = value instanceof Map<?, ?> map ? map.values() : value;
    if (content instanceof Collection<?> items) {
      return !FIXED_COLLECTION.matcher(type).matches() || items.stream().anyMatch(this::canChange);
    }
    return MUTABLE.matcher(type).matches();
  }
}
