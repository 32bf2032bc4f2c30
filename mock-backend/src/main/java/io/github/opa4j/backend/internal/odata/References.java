package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.notFound;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the Content-IDs of one batch stand for. They outlive their change set, as UI5 needs. */
final class References {
  private final Map<String, EntitySet> expected = new HashMap<>();
  private final Map<String, Target> results = new HashMap<>();

  /** Notes the set of an operation's result, so that paths can be read before it has run. */
  void expect(String contentId, EntitySet set) {
    expected.put(contentId, set);
  }

  EntitySet setOf(String contentId) {
    EntitySet set = expected.get(contentId);
    if (set == null) {
      throw notFound(Errors.quote("$" + contentId)
          + " is not the Content-ID of an earlier operation that yields an entity");
    }
    return set;
  }

  void put(@Nullable String contentId, Target entity) {
    if (contentId != null) {
      results.put(contentId, entity);
    }
  }

  void forget(@Nullable String contentId) {
    results.remove(contentId);
  }

  Target get(String contentId) {
    Target entity = results.get(contentId);
    if (entity == null) {
      throw new ODataException(
          424, "The operation with Content-ID " + Errors.quote(contentId) + " gave no entity");
    }
    return entity;
  }

  /** A payload with the URLs of entities in place of their references. */
  Map<String, @Nullable Object> resolveIn(Map<?, ?> payload) {
    Map<String, @Nullable Object> resolved = new LinkedHashMap<>();
    payload.forEach((key, value) -> {
      String name = String.valueOf(key);
      resolved.put(
          name,
          resolve(
              value,
              name.equals("uri") || name.endsWith("@odata.bind") || name.equals("@odata.id")));
    });
    return resolved;
  }

  private @Nullable Object resolve(@Nullable Object value, boolean url) {
    if (value instanceof Map<?, ?> map) {
      return resolveIn(map);
    } else if (value instanceof List<?> items) {
      return items.stream().map(item -> resolve(item, url)).toList();
    }
    return url
            && value instanceof String text
            && text.startsWith("$")
            && expected.containsKey(text.substring(1))
        ? get(text.substring(1)).url()
        : value;
  }
}
