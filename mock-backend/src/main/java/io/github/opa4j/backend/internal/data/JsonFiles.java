package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.odata.json.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON files, and the rows inside their various envelopes. */
public final class JsonFiles {
  private JsonFiles() {}

  /** A file's value; null if the file is empty. */
  public static @Nullable Object read(Path file) {
    try {
      return Json.readLeniently(Texts.read(file).getBytes(StandardCharsets.UTF_8));
    } catch (IllegalArgumentException e) {
      throw new BackendSetupException(file + ", " + e.getMessage(), e);
    }
  }

  /** The rows in an array, in the envelope of a V2 or V4 answer, or under the set's name. */
  @SuppressWarnings("unchecked")
  static List<Map<String, ?>> rows(Path file, String set, @Nullable Object value) {
    Object content = unwrap(set, value);
    if (content == null || Map.of().equals(content)) {
      return List.of();
    }
    List<Map<String, ?>> rows = new ArrayList<>();
    for (Object row : content instanceof List<?> list ? list : List.of(content)) {
      if (!(row instanceof Map)) {
        throw new BackendSetupException("%s: row %d of %s is %s, not an object"
            .formatted(file, rows.size() + 1, set, Json.write(row)));
      }
      rows.add((Map<String, ?>) row);
    }
    return rows;
  }

  private static @Nullable Object unwrap(String set, @Nullable Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      return value;
    }
    List<String> names = map.keySet().stream()
        .map(String::valueOf)
        .filter(name -> !name.matches("(@|odata\\.|__|\\$).*"))
        .toList();
    if (names.size() != 1) {
      return value;
    }
    String name = names.get(0);
    Object inner = map.get(name);
    boolean envelope = inner instanceof List
        ? name.matches("d|results|value|data") || name.equalsIgnoreCase(set)
        : inner instanceof Map && (name.equals("d") || name.equalsIgnoreCase(set));
    return envelope ? unwrap(set, inner) : value;
  }
}
