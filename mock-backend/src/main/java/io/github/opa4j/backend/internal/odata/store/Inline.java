package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.model.Navigation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One related entity inside a payload or data row.
 *
 * @param url set if it only refers to an entity that exists
 */
public record Inline(Map<?, ?> values, @Nullable String url) {
  /** The entities that a payload spells out for a navigation. */
  public static List<Map<?, ?>> entitiesIn(Map<?, ?> payload, Navigation navigation) {
    return requireNonNullElse(of(payload, navigation, "", new Warnings()), List.<Inline>of())
        .stream()
        .filter(entity -> entity.url == null)
        .<Map<?, ?>>map(Inline::values)
        .toList();
  }

  /** The entities that a row gives for a navigation, or null if it says nothing about them. */
  static @Nullable List<Inline> of(
      Map<?, ?> raw, Navigation navigation, String owner, Faults faults) {
    String name = navigation.name();
    Object bound = raw.get(name + "@odata.bind");
    Object value = raw.get(name);
    if ((!raw.containsKey(name) && !raw.containsKey(name + "@odata.bind"))
        || (value instanceof Map<?, ?> map
            && (map.containsKey("__deferred") || map.isEmpty())
            && !isNew(map, faults))) {
      return null;
    }
    List<Inline> entities = new ArrayList<>();
    each(bound).forEach(url -> entities.add(new Inline(Map.of(), String.valueOf(url))));
    for (Object item : each(value)) {
      if (item instanceof Map<?, ?> map) {
        Object url = RowReader.control(map, "id");
        boolean bare =
            map.keySet().stream().allMatch(key -> Decoder.isControl(String.valueOf(key)));
        entities.add(new Inline(map, bare && url != null ? url.toString() : null));
      } else if (!"".equals(item)) {
        faults.report(owner, name, "is a navigation, but holds no entities", item);
        return null;
      }
    }
    if (!navigation.many() && entities.size() > 1) {
      faults.report(owner, name, "leads to one entity, but holds several", null);
    }
    // Exports write null or nothing for what they did not expand.
    return entities.isEmpty() && !faults.refuses() && Decoder.items(value) == null
        ? null
        : entities;
  }

  private static boolean isNew(Map<?, ?> map, Faults faults) {
    return map.isEmpty() && faults.refuses();
  }

  private static Collection<?> each(@Nullable Object value) {
    Collection<?> items = Decoder.items(value);
    return items != null ? items : value == null ? List.of() : List.of(value);
  }
}
