package io.github.opa4j.support.doubts;

import java.util.List;
import java.util.Map;

/** The doubts of a test's backend. In JUnit, this class is also their namespace and key in the store. */
public interface BackendDoubts {
  /** The kind of the problems that have these details. */
  String KIND = "backend";

  /** Returns the details of each doubt so far. */
  List<Map<String, String>> list();

  static Map<String, String> details(Enum<?> kind, String message) {
    return Map.of("kind", kind.name(), "text", message);
  }
}
