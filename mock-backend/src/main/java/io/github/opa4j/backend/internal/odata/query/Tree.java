package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Hierarchy;
import io.github.opa4j.backend.internal.odata.store.Relation;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some rows of a recursive hierarchy, by parent. A row whose parent is not among them is a root. */
final class Tree {
  private final String nodeProperty;
  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, List<Row>> children = new HashMap<>();
  private final List<Row> roots = new ArrayList<>();

  Tree(Context context, EntitySet set, Hierarchy hierarchy, List<Row> rows) {
    context.budget().spend(rows.size());
    Relation relation =
        context.snapshot().relation(set, requireNonNull(set.type().navigation(hierarchy.parent())));
    nodeProperty = hierarchy.nodeProperty();
    Set<String> ids = rows.stream().map(this::idOf).collect(Collectors.toSet());
    for (Row row : rows) {
      String parent = relation.from(row).stream().map(this::idOf).findFirst().orElse(null);
      if (parent != null && ids.contains(parent) && !parent.equals(idOf(row))) {
        parents.put(idOf(row), parent);
        children.computeIfAbsent(parent, id -> new ArrayList<>()).add(row);
      } else {
        roots.add(row);
      }
    }
  }

  static List<Row> rows(List<?> items) {
    if (!items.stream().allMatch(Row.class::isInstance)) {
      throw unsupported("hierarchies of aggregated data");
    }
    return items.stream().map(Row.class::cast).toList();
  }

  /** Mock data often leaves the node property to the server; the key then stands in for it. */
  String idOf(Row row) {
    Object id = row.get(nodeProperty);
    return id != null
        ? Values.identity(id)
        : row.get(row.type().keys()).stream()
            .map(Values::identity)
            .collect(Collectors.joining(","));
  }

  /** The row with a value in its node property, by which UI5 asks to expand it. */
  Row identified(Row row) {
    return row.get(nodeProperty) == null ? row.with(Map.of(nodeProperty, idOf(row))) : row;
  }

  List<Row> roots() {
    return roots;
  }

  List<Row> children(Row row) {
    return children.getOrDefault(idOf(row), List.of());
  }

  /** The ancestors or descendants of some nodes, up to a distance. */
  Set<String> reach(Set<String> start, long distance, boolean upwards) {
    Set<String> found = new HashSet<>();
    Collection<String> level = start;
    for (long step = 0; step < distance && !level.isEmpty(); step++) {
      level = level.stream()
          .flatMap(id -> upwards
              ? Stream.ofNullable(parents.get(id))
              : children.getOrDefault(id, List.of()).stream().map(this::idOf))
          .filter(found::add)
          .toList();
    }
    return found;
  }
}
