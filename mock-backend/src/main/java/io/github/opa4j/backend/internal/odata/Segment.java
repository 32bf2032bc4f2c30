package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.StructType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step of a resource path. */
sealed interface Segment {
  record Root(EntitySet set) implements Segment {}

  /** The result of an earlier operation of the batch, such as {@code $1}. */
  record Reference(String contentId) implements Segment {}

  record Key(Map<String, @Nullable Object> values) implements Segment {}

  record Follow(Navigation navigation) implements Segment {}

  record Cast(StructType type) implements Segment {}

  record Field(String name) implements Segment {}
}
