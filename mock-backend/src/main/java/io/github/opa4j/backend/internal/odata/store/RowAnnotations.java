package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a data file says about a row beside its properties, to be served as it is.
 *
 * @param members V4's instance annotations, media links and advertised operations
 * @param metadata the like in V2's {@code __metadata}
 */
public record RowAnnotations(
    Map<String, @Nullable Object> members, Map<String, @Nullable Object> metadata) {
  static final RowAnnotations NONE = new RowAnnotations(Map.of(), Map.of());
  private static final Set<String> METADATA =
      Set.of("media_src", "edit_media", "content_type", "media_etag", "actions", "functions");

  static RowAnnotations of(Map<?, ?> raw) {
    return new RowAnnotations(
        kept(raw, RowAnnotations::isServed),
        raw.get("__metadata") instanceof Map<?, ?> metadata
            ? kept(metadata, METADATA::contains)
            : Map.of());
  }

  /** Of the protocol's own annotations, the engine works out all but those of media. */
  public static boolean isServed(String name) {
    return name.startsWith("#") || name.matches("[^@]*@(odata\\.media.*|(?!odata\\.).+\\..+)");
  }

  /** These without what they say about content that has been replaced. */
  RowAnnotations withoutMedia(String property) {
    return new RowAnnotations(
        kept(members, name -> !name.startsWith(property + "@odata.media")),
        kept(metadata, name -> name.matches("actions|functions")));
  }

  private static Map<String, @Nullable Object> kept(Map<?, ?> raw, Predicate<String> wanted) {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>();
    raw.forEach((name, value) -> {
      // A saved answer links to the content on the server that it came from.
      if (wanted.test(String.valueOf(name))
          && !(value instanceof String link && link.matches("https?://.*\\)/\\$value"))) {
        kept.put(String.valueOf(name), Values.untyped(value));
      }
    });
    return kept;
  }
}
