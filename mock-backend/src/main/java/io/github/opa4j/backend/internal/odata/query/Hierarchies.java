package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Hierarchy;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compiles the transformations of recursive hierarchies, which UI5's tree table asks for. */
final class Hierarchies {
  private final Context context;
  private final Scope scope;
  private final EntitySet set;

  Hierarchies(Context context, Scope scope) {
    if (scope.set() == null) {
      throw badRequest("A hierarchy needs entities, not " + scope.type());
    }
    this.context = context;
    this.scope = scope;
    this.set = scope.set();
  }

  /** {@code ancestors} or {@code descendants}(nodes, qualifier, property, start[, distance][, keep start]). */
  Step relatives(String name, List<String> arguments, Transformations transformations) {
    if (arguments.size() < 4) {
      throw badRequest(
          name
              + " takes the nodes, a qualifier, the node property and the transformations that find the start");
    }
    Hierarchy hierarchy = hierarchy(arguments.get(1), arguments.get(2));
    Step start = transformations.compile(arguments.get(3), scope);
    List<String> rest = new ArrayList<>(arguments.subList(4, arguments.size()));
    boolean keepStart = rest.remove("keep start");
    long distance = rest.isEmpty() ? Long.MAX_VALUE : Options.number(name, rest.get(0));
    Set<String> asked = new HashSet<>();
    return new Step(
        items -> {
          Tree all =
              new Tree(context, set, hierarchy, context.snapshot().table(set).rows());
          asked.clear();
          Tree.rows(start.apply(items)).forEach(row -> asked.add(all.idOf(row)));
          Set<String> found = new HashSet<>(keepStart ? asked : Set.of());
          found.addAll(all.reach(asked, distance, name.equals("ancestors")));
          // The drill state tells what is left of the tree after the transformations before this
          // one.
          Tree input = new Tree(context, set, hierarchy, Tree.rows(items));
          return Tree.rows(items).stream()
              .filter(row -> found.contains(all.idOf(row)))
              .map(row -> all.identified(row)
                  .with(derived(
                      hierarchy,
                      name.equals("ancestors")
                          ? Map.of("Matched", asked.contains(all.idOf(row)))
                          : Map.of(
                              "DrillState", input.children(row).isEmpty() ? "leaf" : "collapsed"))))
              .toList();
        },
        scope);
  }

  /** SAP's {@code TopLevels}: the first levels in preorder, with single nodes expanded or collapsed. */
  Step topLevels(List<String> arguments) {
    Map<String, String> named = new HashMap<>();
    for (String argument : arguments) {
      String value = argument.substring(argument.indexOf('=') + 1).strip();
      named.put(
          Syntax.split(argument, '=').get(0), context.parameters().getOrDefault(value, value));
    }
    if (named.containsKey("Show")) {
      throw unsupported("the parameter Show of TopLevels");
    }
    Hierarchy hierarchy = hierarchy(
        named.getOrDefault("HierarchyQualifier", "").replace("'", ""),
        named.getOrDefault("NodeProperty", "").replace("'", ""));
    String text = named.getOrDefault("Levels", "null");
    long levels = text.equals("null") ? Long.MAX_VALUE : Options.number("Levels", text);
    Map<String, Long> expanded = expandLevels(named.getOrDefault("ExpandLevels", "[]"));
    return new Step(
        items -> preorder(
            hierarchy, new Tree(context, set, hierarchy, Tree.rows(items)), levels, expanded),
        scope);
  }

  private List<Row> preorder(
      Hierarchy hierarchy, Tree tree, long levels, Map<String, Long> expanded) {
    record Visit(Row row, long depth, long levelsBelow, int parent) {}
    List<Visit> visits = new ArrayList<>();
    Deque<Visit> open = new ArrayDeque<>();
    tree.roots().forEach(root -> open.add(new Visit(root, 0, levels - 1, -1)));
    while (levels > 0 && !open.isEmpty()) {
      Visit visit = open.pop();
      context.budget().spend(1);
      long below = expanded.getOrDefault(tree.idOf(visit.row()), visit.levelsBelow());
      List<Row> children = below > 0 ? tree.children(visit.row()) : List.of();
      for (int i = children.size() - 1; i >= 0; i--) {
        open.push(new Visit(children.get(i), visit.depth() + 1, below - 1, visits.size()));
      }
      visits.add(visit);
    }
    long[] descendants = new long[visits.size()];
    Row[] rows = new Row[visits.size()];
    for (int i = visits.size() - 1; i >= 0; i--) {
      Visit visit = visits.get(i);
      if (visit.parent() >= 0) {
        descendants[visit.parent()] += descendants[i] + 1;
      }
      String state = descendants[i] > 0
          ? "expanded"
          : tree.children(visit.row()).isEmpty() ? "leaf" : "collapsed";
      rows[i] = tree.identified(visit.row())
          .with(derived(
              hierarchy,
              Map.of(
                  "DrillState",
                  state,
                  "DistanceFromRoot",
                  visit.depth(),
                  "LimitedDescendantCount",
                  descendants[i],
                  "LimitedRank",
                  (long) i)));
    }
    return List.of(rows);
  }

  private static Map<String, Long> expandLevels(String json) {
    Map<String, Long> levels = new HashMap<>();
    try {
      for (Object item : Json.read(json) instanceof List<?> items ? items : List.of()) {
        if (item instanceof Map<?, ?> node) {
          levels.put(
              Values.identity(node.get("NodeID")),
              node.get("Levels") instanceof Number count ? count.longValue() : Long.MAX_VALUE);
        }
      }
    } catch (IllegalArgumentException e) {
      throw badRequest("ExpandLevels is not JSON: " + e.getMessage());
    }
    return levels;
  }

  private static Map<String, Object> derived(Hierarchy hierarchy, Map<String, ?> byRole) {
    Map<String, Object> values = new HashMap<>();
    byRole.forEach((role, value) -> {
      String path =
          hierarchy.derived().getOrDefault(role, hierarchy.derived().get(role + "Property"));
      if (path != null) {
        values.put(path, value);
      }
    });
    return values;
  }

  private Hierarchy hierarchy(String qualifier, String nodeProperty) {
    Hierarchy hierarchy = set.type().hierarchy(qualifier);
    if (nodeProperty.contains("/")
        && (hierarchy == null || !hierarchy.nodeProperty().equals(nodeProperty))) {
      throw unsupported("hierarchies whose nodes are in another entity set");
    } else if (hierarchy == null) {
      throw badRequest(set.type().name()
          + " has no RecursiveHierarchy annotation with the qualifier " + Errors.quote(qualifier));
    }
    return hierarchy;
  }
}
