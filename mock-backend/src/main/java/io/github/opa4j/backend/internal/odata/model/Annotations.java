package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds vocabulary annotations, inline or in {@code Annotations} blocks of any document. */
final class Annotations {
  private final Map<String, List<Element>> byTarget = new LinkedHashMap<>();

  Annotations(List<Element> documents) {
    for (Element document : documents) {
      for (Element block : document.descendants("Annotations")) {
        // Namespaces and their aliases vary between documents; the rest of a target does not.
        String target = block.get("Target").replaceFirst("^[^/(]*\\.", "");
        byTarget
            .computeIfAbsent(target, t -> new ArrayList<>())
            .addAll(block.children("Annotation"));
      }
    }
  }

  /** The annotations with an unqualified term, for a target such as {@code Container/Set}. */
  List<Element> all(Element annotated, String target, String term) {
    return Stream.concat(
            annotated.children("Annotation").stream(),
            byTarget.getOrDefault(target, List.of()).stream())
        .filter(annotation -> Syntax.unqualified(annotation.get("Term")).equals(term))
        .toList();
  }

  @Nullable
  Element find(Element annotated, String target, String term) {
    List<Element> found = all(annotated, target, term);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Tells of each annotation that is not inline, with its target. */
  void forEachInBlocks(BiConsumer<String, Element> visitor) {
    byTarget.forEach(
        (target, all) -> all.forEach(annotation -> visitor.accept(target, annotation)));
  }

  boolean isTagged(Element annotated, String target, String term) {
    Element tag = find(annotated, target, term);
    return tag != null && !tag.is("Bool", "false") && tag.find("Path") == null;
  }

  /** The strings and paths of an annotation's record, by property. */
  static Map<String, String> record(Element annotation) {
    Map<String, String> values = new HashMap<>();
    for (Element property : annotation.descendants("PropertyValue")) {
      values.put(property.get("Property"), value(property));
    }
    return values;
  }

  static String value(Element holder) {
    for (String kind :
        List.of("String", "PropertyPath", "NavigationPropertyPath", "Path", "EnumMember")) {
      if (holder.find(kind) != null) {
        return holder.get(kind);
      } else if (!holder.children(kind).isEmpty()) {
        return holder.children(kind).get(0).text();
      }
    }
    return "";
  }
}
