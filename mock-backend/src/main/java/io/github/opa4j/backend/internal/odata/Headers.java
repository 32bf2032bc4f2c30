package io.github.opa4j.backend.internal.odata;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Header maps, whose names match without regard to case. */
final class Headers {
  private Headers() {}

  static Map<String, String> mutable(Map<String, String> headers) {
    Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    copy.putAll(headers);
    return copy;
  }

  static Map<String, String> copyOf(Map<String, String> headers) {
    return Collections.unmodifiableMap(mutable(headers));
  }
}
