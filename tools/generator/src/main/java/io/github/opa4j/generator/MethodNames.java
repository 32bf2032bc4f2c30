package io.github.opa4j.generator;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each ID of a page one method, whose name does not depend on the order in the view. */
final class MethodNames {
  /** What a page inherits without parameters. */
  private static final Set<String> INHERITED = Set.of(
      "clone",
      "finalize",
      "getClass",
      "hashCode",
      "notify",
      "notifyAll",
      "opa",
      "toString",
      "wait");

  private MethodNames() {}

  static List<Accessor> assign(List<Accessor> unnamed) {
    Map<String, Accessor> byId = new LinkedHashMap<>();
    unnamed.forEach(accessor -> byId.merge(accessor.id(), accessor, MethodNames::either));

    // An ID that is a good name as it stands keeps it.
    List<Accessor> byClaim = byId.values().stream()
        .sorted(Comparator.comparing((Accessor each) -> !wanted(each).equals(each.id()))
            .thenComparing(Accessor::id))
        .toList();
    Set<String> taken = new HashSet<>();
    for (Accessor each : byClaim) {
      String name = wanted(each);
      for (int number = 2; !taken.add(name); number++) {
        name = wanted(each) + "_" + number;
      }
      byId.put(
          each.id(), new Accessor(name, each.kind(), each.id(), each.ui5Type(), each.javaType()));
    }
    return List.copyOf(byId.values());
  }

  private static String wanted(Accessor accessor) {
    boolean isViewWithoutId =
        accessor.kind() == Accessor.Kind.VIEW && accessor.id().equals(accessor.ui5Type());
    String name =
        JavaNames.method(isViewWithoutId ? accessor.javaType().simpleName() : accessor.id());
    return INHERITED.contains(name) ? name + "_" : name;
  }

  /** The branches of a template:if may give one ID to different controls. */
  private static Accessor either(Accessor first, Accessor second) {
    return first.javaType().equals(second.javaType())
        ? first
        : new Accessor(
            "", Accessor.Kind.CONTROL, first.id(), "sap.ui.core.Element", ControlTypes.PLAIN);
  }
}
