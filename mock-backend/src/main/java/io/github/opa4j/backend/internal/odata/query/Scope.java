package io.github.opa4j.backend.internal.odata.query;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.store.Row;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the items that a query runs over. An item is a {@link Row}, a map (a complex value
 * or a group), or a primitive value.
 *
 * @param set null unless the items are entities
 * @param aliases the properties that transformations have added
 */
public record Scope(TypeRef type, @Nullable EntitySet set, Map<String, TypeRef> aliases) {
  public static Scope of(EntitySet set) {
    return new Scope(TypeRef.of(set.type()), set, Map.of());
  }

  Scope with(Map<String, TypeRef> more) {
    Map<String, TypeRef> all = new LinkedHashMap<>(aliases);
    all.putAll(more);
    return new Scope(type, set, all);
  }
}
