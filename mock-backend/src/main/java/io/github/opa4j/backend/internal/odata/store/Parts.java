package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An entity with everything that it owns, at any depth. */
final class Parts {
  /** A row and where it lives. */
  record Part(EntitySet set, Row row) {}

  private Parts() {}

  /**
   * The entity first, and parents before their children.
   *
   * @param copiedOnly whether to leave out what an entity and its draft share: rows that have no
   *     drafts, and that both find by the same foreign key
   */
  static List<Part> of(Snapshot snapshot, EntitySet set, Row row, boolean copiedOnly) {
    List<Part> parts = new ArrayList<>(List.of(new Part(set, row)));
    Set<Part> seen = new HashSet<>(parts);
    Map<List<Object>, Relation> relations = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Part parent = parts.get(i);
      for (Navigation navigation : parent.row().type().navigations()) {
        EntitySet target = parent.set().target(navigation);
        if (!parent.set().owns(navigation)) {
          continue;
        }
        Relation relation = relations.computeIfAbsent(
            List.of(parent.set(), navigation), key -> snapshot.relation(parent.set(), navigation));
        if (!copiedOnly
            || target.hasDrafts()
            || (navigation.contained() && !relation.join().exists())) {
          relation.from(parent.row()).stream()
              .map(child -> new Part(target, child))
              .filter(seen::add)
              .forEach(parts::add);
        }
      }
    }
    return parts;
  }
}
