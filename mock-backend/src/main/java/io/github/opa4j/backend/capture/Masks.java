package io.github.opa4j.backend.capture;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.store.Decoder;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces the values of named properties, and of all that relations tie to them. */
final class Masks {
  /** A shorter text turns up in other properties by chance. */
  private static final int TELLTALE_LENGTH = 4;

  private record Slot(StructType type, Property property) {}

  /** Gives the value that a primitive one is to have. */
  private interface Change {
    @Nullable
    Object apply(Slot slot, Object value);
  }

  private final Map<Slot, Set<Slot>> ties = new LinkedHashMap<>();
  private final Map<Slot, StandIns> masked = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();

  Masks(List<Snapshot> services, List<String> names) throws Refusal {
    List<Slot> named = new ArrayList<>();
    for (String name : names) {
      List<Slot> slots =
          services.stream().flatMap(service -> named(service.model(), name)).toList();
      if (slots.isEmpty()) {
        List<String> all = services.get(0).model().types().stream()
            .flatMap(type -> type.properties().stream())
            .map(Property::name)
            .distinct()
            .toList();
        throw new Refusal("There is no property " + Errors.quote(name)
            + " to mask. The nearest are: " + String.join(", ", Words.nearest(name, all, 5)));
      }
      slots.forEach(slot -> addLeaves(slot, named));
    }
    if (!named.isEmpty()) {
      services.forEach(this::tieRelated);
    }
    named.forEach(this::mask);
  }

  /** Masks all rows. Returns a sentence for each other property that holds a masked text. */
  List<String> apply(List<Harvest> harvests) {
    Set<String> leaks = new LinkedHashSet<>();
    change(harvests, (slot, value) -> {
      Optional.ofNullable(masked.get(slot))
          .ifPresent(standIns -> standIns.avoid(typed(slot, value)));
      return value;
    });
    for (Harvest harvest : harvests) {
      WireFormat format = harvest.service().dialect().format(false);
      change(List.of(harvest), (slot, value) -> {
        StandIns standIns = masked.get(slot);
        Object standIn = standIns == null ? null : standIns.of(typed(slot, value));
        return standIns == null
            ? value
            : format.write(
                standIn == null ? null : typed(slot, standIn),
                slot.property.type().primitive());
      });
    }
    change(harvests, (slot, value) -> {
      if (!masked.containsKey(slot)
          && value instanceof String text
          && text.length() >= TELLTALE_LENGTH
          && texts.containsKey(text)) {
        leaks.add(slot.type.name() + "/" + slot.property.name()
            + " is not masked, but holds values that are masked elsewhere");
      }
      return value;
    });
    return List.copyOf(leaks);
  }

  private static Stream<Slot> named(Model model, String name) {
    String owner = name.substring(0, Math.max(0, name.indexOf('/')));
    String path = name.substring(name.indexOf('/') + 1);
    EntitySet set = model.set(owner);
    StructType only = set != null ? set.type() : model.type(owner);
    return model.types().stream()
        .filter(type -> owner.isEmpty() || (only != null && type.isA(only)))
        .flatMap(type -> slot(type, path).stream());
  }

  private static Optional<Slot> slot(StructType type, String path) {
    int slash = path.lastIndexOf('/');
    StructType owner = slash < 0 ? type : type.typeOf(path.substring(0, slash)).struct();
    Property property = owner == null ? null : owner.property(path.substring(slash + 1));
    return owner == null || property == null
        ? Optional.empty()
        : Optional.of(new Slot(owner, property));
  }

  private static void addLeaves(Slot slot, List<Slot> found) {
    StructType complex = slot.property.type().struct();
    if (!found.contains(slot) && found.add(slot) && complex != null) {
      complex.properties().forEach(member -> addLeaves(new Slot(complex, member), found));
    }
  }

  private void tieRelated(Snapshot service) {
    for (EntitySet set : service.model().sets()) {
      service.model().types().stream()
          .filter(type -> type.isA(set.type()))
          .forEach(derived -> set.type()
              .properties()
              .forEach(property -> tie(set.type(), property.name(), derived, property.name())));
      for (Navigation navigation : set.type().navigations()) {
        Join join = service.relation(set, navigation).join();
        for (int i = 0; i < join.source().size(); i++) {
          tie(
              set.type(),
              join.source().get(i),
              set.target(navigation).type(),
              join.target().get(i));
        }
      }
    }
  }

  private void tie(StructType type, String path, StructType otherType, String otherPath) {
    slot(type, path)
        .ifPresent(one -> slot(otherType, otherPath).ifPresent(other -> {
          ties.computeIfAbsent(one, key -> new LinkedHashSet<>()).add(other);
          ties.computeIfAbsent(other, key -> new LinkedHashSet<>()).add(one);
        }));
  }

  private void mask(Slot first) {
    List<Slot> group = new ArrayList<>(List.of(first));
    for (int i = 0; i < group.size(); i++) {
      ties.getOrDefault(group.get(i), Set.of()).stream()
          .filter(slot -> !group.contains(slot))
          .forEach(group::add);
    }
    Property narrowest = group.stream()
        .map(Slot::property)
        .min(Comparator.comparing(property -> property.type().facets().maxLength()))
        .orElseThrow();
    StandIns standIns = new StandIns(
        new Property(
            narrowest.name(),
            0,
            narrowest.type().asCollection(false),
            true,
            null,
            false,
            false,
            ""),
        texts);
    group.forEach(slot -> masked.putIfAbsent(slot, standIns));
  }

  private static Object typed(Slot slot, Object value) {
    return requireNonNullElse(Decoder.scalar(slot.property.type(), value), value);
  }

  private static void change(List<Harvest> harvests, Change change) {
    harvests.forEach(harvest -> harvest
        .all()
        .forEach(
            entity -> entity.values().putAll(members(entity.type(), entity.values(), change))));
  }

  private static Map<String, @Nullable Object> members(
      StructType type, Map<?, ?> values, Change change) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>();
    values.forEach((name, value) -> {
      Property property = type.property(String.valueOf(name));
      changed.put(
          String.valueOf(name),
          property == null ? value : value(new Slot(type, property), value, change));
    });
    return changed;
  }

  private static @Nullable Object value(Slot slot, @Nullable Object value, Change change) {
    StructType complex = slot.property.type().struct();
    if (value instanceof List<?> items) {
      return items.stream().map(item -> value(slot, item, change)).toList();
    } else if (complex != null && value instanceof Map<?, ?> members) {
      return members(complex, members, change);
    }
    return value == null || value.equals("") ? value : change.apply(slot, value);
  }
}
