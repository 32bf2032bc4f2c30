package io.github.opa4j.backend.internal.odata.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives every navigation of every set a target set, adding hidden ones where there is none. */
final class NavigationTargets {
  private final Map<String, EntitySet> named;
  private final List<StructType> types;
  private final List<EntitySet> all;
  private final Map<String, EntitySet> hidden = new HashMap<>();

  NavigationTargets(Map<String, EntitySet> named, List<StructType> types) {
    this.named = named;
    this.types = types;
    this.all = new ArrayList<>(named.values());
  }

  /** All sets, with a home for each entity type that a call returns. */
  List<EntitySet> resolve(List<Callable> callables) {
    int next = resolveFrom(0);
    for (Callable callable : callables) {
      StructType type = callable.returns() == null ? null : callable.returns().struct();
      if (type != null && type.isEntity() && all.stream().noneMatch(set -> type.isA(set.type()))) {
        hide(type.qualifiedName(), type);
      }
    }
    resolveFrom(next);
    return List.copyOf(all);
  }

  private int resolveFrom(int first) {
    for (int i = first; i < all.size(); i++) {
      EntitySet set = all.get(i);
      for (StructType type : types) {
        if (type.isA(set.type())) {
          type.navigations()
              .forEach(navigation ->
                  set.targets.computeIfAbsent(navigation.name(), name -> target(set, navigation)));
        }
      }
    }
    return all.size();
  }

  private EntitySet target(EntitySet source, Navigation navigation) {
    StructType type = navigation.target();
    if (navigation.name().equals(DraftNames.SIBLING) && type.equals(source.type())) {
      return source;
    }
    if (navigation.contained()) {
      // A contained type has one home, so that a data file named after the type fills it.
      EntitySet home = hide(type.qualifiedName(), type);
      String prefix = navigation.name() + "/";
      source.bindings.entrySet().stream()
          .filter(binding -> binding.getKey().startsWith(prefix))
          .toList()
          .forEach(binding -> home.bindings.putIfAbsent(
              binding.getKey().substring(prefix.length()), binding.getValue()));
      return home;
    }
    EntitySet bound = named.get(source.bindings.getOrDefault(navigation.name(), ""));
    if (bound != null && (type.isA(bound.type()) || bound.type().isA(type))) {
      return bound;
    }
    return named.values().stream()
        .filter(set -> set.kind() == EntitySet.Kind.SET && type.isA(set.type()))
        .min(Comparator.comparing(set -> !set.type().equals(type)))
        .orElseGet(() -> hide(type.qualifiedName(), type));
  }

  private EntitySet hide(String key, StructType type) {
    return hidden.computeIfAbsent(key, k -> {
      EntitySet set = new EntitySet(type.name(), all.size(), type, EntitySet.Kind.HIDDEN);
      all.add(set);
      return set;
    });
  }
}
