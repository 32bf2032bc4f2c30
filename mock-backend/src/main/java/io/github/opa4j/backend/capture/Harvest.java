package io.github.opa4j.backend.capture;

import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows that have been read from one service. */
final class Harvest {
  private final Snapshot service;
  private final String folder;
  private final Map<EntitySet, Map<String, Entity>> sets = new LinkedHashMap<>();
  private final List<Entity> all = new ArrayList<>();

  /** For a service with no rows, whose data files go into a folder. */
  Harvest(Snapshot service, String folder) {
    this.service = service;
    this.folder = folder;
  }

  Snapshot service() {
    return service;
  }

  /** The rows of a set by their keys. Once they are asked for, the set gets a file. */
  Map<String, Entity> rowsOf(EntitySet set) {
    return sets.computeIfAbsent(set, key -> new LinkedHashMap<>());
  }

  int sizeOf(EntitySet set) {
    return sets.getOrDefault(set, Map.of()).size();
  }

  /** Adds a row, and returns it, or the one that has its key already. A contained row is always new. */
  Entity add(Entity entity) {
    String key = entity.key(service.dialect());
    Entity known = entity.set().kind() == EntitySet.Kind.HIDDEN
        ? null
        : rowsOf(entity.set())
            .putIfAbsent(key.isEmpty() ? Json.write(entity.values()) : key, entity);
    if (known == null) {
      all.add(entity);
    }
    return known == null ? entity : known;
  }

  List<Entity> all() {
    return all;
  }

  int setCount() {
    return sets.size();
  }

  void writeTo(Output output, boolean masked) {
    sets.forEach((set, rows) -> output.add(
        folder + "/" + Output.fileName(set.name()) + ".json",
        Json.writeIndented(rows.values().stream()
            .map(row -> row.toJson(service.dialect(), masked))
            .toList())));
  }
}
