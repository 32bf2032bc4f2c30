package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** ETags, for sets whose metadata declares them or whose data has them. */
public final class Etags {
  static final String FROM_DATA = "etag";

  private Etags() {}

  /** A digest of the row's values, so it changes whoever changes them. Null if the set has none. */
  public static @Nullable String of(Snapshot snapshot, EntitySet set, Row shown) {
    if (!set.declaresEtags() && !snapshot.table(set).traits().etags()) {
      return null;
    }
    // What a query has computed is no part of the entity.
    Row row = requireNonNullElse(snapshot.table(set).byId(shown.id()), shown);
    if (row.note(FROM_DATA) instanceof String given) {
      return given;
    }
    long digest = 17;
    for (Map.Entry<String, @Nullable Object> property : row.toMap().entrySet()) {
      // Starting a draft does not change the active entity.
      String text =
          DraftNames.isFlag(property.getKey()) ? "" : Values.identity(property.getValue());
      for (int i = 0; i <= text.length(); i++) {
        digest = (digest ^ (i < text.length() ? text.charAt(i) : -1)) * 0x100000001b3L;
      }
    }
    return "W/\"" + Long.toUnsignedString(digest, 36) + "\"";
  }

  /** The row after a change: time stamps and counters that make up its ETag have moved on. */
  static Row touched(EntitySet set, Row row, OffsetDateTime now) {
    Row touched = row.withNote(FROM_DATA, null);
    for (String name : set.etagProperties()) {
      Property property = set.type().property(name);
      Primitive type = set.type().typeOf(name).primitive();
      if (property == null || set.type().keys().contains(name)) {
        continue;
      }
      if (type.isDate() && type != Primitive.DATE) {
        touched.set(name, later(property.type(), row.get(name), now));
      } else if (type.isInteger()
          && (property.computed() || name.toLowerCase(Locale.ROOT).matches(".*(version|etag).*"))) {
        touched.set(name, row.get(name) instanceof Long count ? count + 1 : 1L);
      }
    }
    return touched;
  }

  /** The present time, or the next that the precision tells from a change just before. */
  private static @Nullable Object later(TypeRef type, @Nullable Object last, OffsetDateTime clock) {
    Object now = type.initialValue(clock);
    return now instanceof OffsetDateTime present
            && last instanceof OffsetDateTime time
            && !present.isAfter(time)
            && present.plusMinutes(1).isAfter(time)
        ? time.plus(Collections.max(List.of(type.facets().tick(), Duration.ofMillis(1))))
        : now;
  }
}
