package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.store.Decoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keys that are written as path segments, as in {@code Orders/1/Items/10}. */
final class SegmentKeys {
  private SegmentKeys() {}

  /** Whether a segment can begin a key of the set. */
  static boolean fits(EntitySet set, List<String> implied, String segment) {
    List<String> keys = given(set, implied);
    return !keys.isEmpty() && Decoder.scalar(set.type().typeOf(keys.get(0)), segment) != null;
  }

  static Segment.Key read(PathSegments path, EntitySet set, List<String> implied) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (String key : given(set, implied)) {
      Object value = path.hasNext() ? Decoder.scalar(set.type().typeOf(key), path.nextKey()) : null;
      if (value == null) {
        throw badRequest("A key of " + set.name() + " needs a fitting segment for each of: "
            + String.join(", ", given(set, implied)));
      }
      values.put(key, value);
    }
    return new Segment.Key(values);
  }

  private static List<String> given(EntitySet set, List<String> implied) {
    return set.type().keys().stream().filter(key -> !implied.contains(key)).toList();
  }
}
