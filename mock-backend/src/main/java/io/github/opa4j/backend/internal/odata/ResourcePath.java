package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.internal.odata.model.Callable;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a URL addresses, as far as the metadata can tell.
 *
 * @param segments for a call, those that lead to what it is bound to
 * @param type what the whole path yields
 * @param set where the last entities on the path live
 * @param arguments those in a V4 function's brackets, as literals
 */
record ResourcePath(
    List<Segment> segments,
    TypeRef type,
    @Nullable EntitySet set,
    ResourcePath.Suffix suffix,
    @Nullable Callable call,
    Map<String, String> arguments) {

  enum Suffix {
    NONE,
    COUNT,
    VALUE,
    /** V4's {@code $ref}, and V2's {@code $links}. */
    REF,
    METADATA,
    SERVICE
  }

  static ResourcePath of(Suffix suffix) {
    return new ResourcePath(List.of(), TypeRef.UNTYPED, null, suffix, null, Map.of());
  }

  /** The key of the last entity on the path, if the URL gives it. */
  Map<String, @Nullable Object> key() {
    Map<String, @Nullable Object> key = Map.of();
    for (Segment segment : segments) {
      if (segment instanceof Segment.Key given) {
        key = given.values();
      } else if (segment instanceof Segment.Follow) {
        key = Map.of();
      }
    }
    return key;
  }

  /** Whether it yields the bytes of a media entity or stream property. */
  boolean isMedia() {
    return (suffix == Suffix.VALUE && type.isEntity()) || type.primitive() == Primitive.STREAM;
  }
}
