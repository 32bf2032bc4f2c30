package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The number that a key is or spells.
 *
 * @param width the length that leading zeros give it; 0 if it has none
 */
record KeyNumber(long value, int width) {
  static final Comparator<KeyNumber> ORDER = Comparator.comparingLong(KeyNumber::value);
  static final KeyNumber NONE = new KeyNumber(0, 0);

  static KeyNumber of(@Nullable Object key) {
    Object number = key == null || key instanceof Long ? key : Primitive.INT64.coerce(key);
    if (!(number instanceof Long value)) {
      return NONE;
    }
    return new KeyNumber(
        value, key instanceof String text && text.startsWith("0") ? text.length() : 0);
  }

  KeyNumber next() {
    return new KeyNumber(value + 1, width);
  }

  String text() {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
