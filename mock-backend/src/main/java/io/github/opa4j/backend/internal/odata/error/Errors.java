package io.github.opa4j.backend.internal.odata.error;

import io.github.opa4j.backend.ODataException;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The engine's own error answers. */
public final class Errors {
  private static final int LISTED_NAMES = 30;

  private Errors() {}

  public static ODataException badRequest(String message) {
    return new ODataException(400, message);
  }

  public static ODataException notFound(String message) {
    return new ODataException(404, message);
  }

  /** For what is valid OData, but not built here. */
  public static ODataException unsupported(String feature) {
    return new ODataException(501, "The mock backend does not support " + feature);
  }

  /** For code that has failed, with the place where it did. */
  public static ODataException thrownBy(String culprit, Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return new ODataException(
        500, culprit + " threw " + thrown + (trace.length == 0 ? "" : " at " + trace[0]));
  }

  /** A client's or a file's text, cut to fit in a message. */
  public static String quote(@Nullable Object text) {
    String whole = String.valueOf(text);
    return "'" + (whole.length() > 80 ? whole.substring(0, 80) + "..." : whole) + "'";
  }

  /** Names to choose from; if there are many, those that start most like the wrong one. */
  public static String choices(String wrong, Collection<String> names) {
    if (names.size() <= LISTED_NAMES) {
      return names.isEmpty() ? "none" : String.join(", ", names);
    }
    return names.stream()
        .sorted(Comparator.comparingInt(name -> -sharedPrefix(wrong, name)))
        .limit(LISTED_NAMES)
        .collect(Collectors.joining(", ", "", ", ..."));
  }

  private static int sharedPrefix(String a, String b) {
    int length = 0;
    while (a.regionMatches(true, length, b, length, 1)) {
      length++;
    }
    return length;
  }
}
