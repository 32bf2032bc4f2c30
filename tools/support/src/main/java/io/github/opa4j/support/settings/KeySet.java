package io.github.opa4j.support.settings;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;

/**
 * Declares a module's settings: one public constant of the type {@link Key} each, in a class that
 * is registered with {@link java.util.ServiceLoader}.
 */
public interface KeySet {

  /** Returns those constants. */
  default List<Key<?>> keys() {
    return Arrays.stream(getClass().getFields())
        .filter(field -> field.getType() == Key.class)
        .<Key<?>>map(KeySet::valueOf)
        .toList();
  }

  private static Key<?> valueOf(Field constant) {
    try {
      return (Key<?>) constant.get(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError(constant + " is not public", e);
    }
  }
}
