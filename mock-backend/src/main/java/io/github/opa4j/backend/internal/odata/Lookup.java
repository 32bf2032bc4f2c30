package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.store.JavaValues;
import io.github.opa4j.backend.internal.odata.store.Keys;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what a test names, or tells it what there is. */
final class Lookup {
  private Lookup() {}

  /** A set by its name; contained entities by the name of their type. */
  static EntitySet set(Model model, String name) {
    return Optional.ofNullable(model.set(name))
        .or(() -> model.sets().stream().filter(set -> set.name().equals(name)).findFirst())
        .orElseThrow(() -> new IllegalArgumentException(model.noSuchSet(name)));
  }

  static List<Map<String, @Nullable Object>> rows(Snapshot snapshot, String entitySet) {
    return snapshot.table(set(snapshot.model(), entitySet)).rows().stream()
        .map(JavaValues::of)
        .toList();
  }

  static Row row(Snapshot snapshot, EntitySet set, Map<String, ?> values) {
    boolean singleton = set.kind() == EntitySet.Kind.SINGLETON;
    Map<String, @Nullable Object> key = Keys.of(set, values);
    if (key == null && !singleton) {
      throw new IllegalArgumentException("The key of " + set.name() + " is "
          + set.type().keys() + ", but this was given: " + values);
    }
    Row row = key == null || singleton
        ? snapshot.table(set).rows().stream().findFirst().orElse(null)
        : snapshot.byKey(set, key);
    if (row == null) {
      throw new IllegalArgumentException(set.name() + " has no row with the key " + key);
    }
    return row;
  }
}
