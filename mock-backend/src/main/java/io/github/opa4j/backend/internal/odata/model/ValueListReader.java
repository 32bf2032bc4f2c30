package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Finds a service's value lists and code lists. */
final class ValueListReader {
  private ValueListReader() {}

  static List<ValueList> read(List<Element> schemas, Annotations annotations) {
    Set<ValueList> lists = new LinkedHashSet<>();
    BiConsumer<String, Element> reader =
        (target, annotation) -> lists.addAll(read(target, annotation));
    for (Element schema : schemas) {
      schema
          .children("EntityContainer")
          .forEach(container ->
              container.children("Annotation").forEach(each -> reader.accept("", each)));
      for (Element type : schema.children("EntityType", "ComplexType")) {
        type.children("Property")
            .forEach(property -> property
                .children("Annotation")
                .forEach(
                    each -> reader.accept(type.get("Name") + "/" + property.get("Name"), each)));
      }
    }
    annotations.forEachInBlocks(reader);
    return List.copyOf(lists);
  }

  private static List<ValueList> read(String target, Element annotation) {
    return switch (Syntax.unqualified(annotation.get("Term"))) {
      case "ValueListReferences" ->
        annotation.descendants("String").stream()
            .map(url -> new ValueList(Facets.Meaning.PLAIN, target, url.text(), ""))
            .toList();
      case "ValueList", "ValueListMapping" ->
        described(Facets.Meaning.PLAIN, target, annotation, "CollectionRoot");
      case "CurrencyCodes" -> described(Facets.Meaning.CURRENCY, "", annotation, "Url");
      case "UnitsOfMeasure" -> described(Facets.Meaning.UNIT, "", annotation, "Url");
      default -> List.of();
    };
  }

  private static List<ValueList> described(
      Facets.Meaning meaning, String target, Element annotation, String urlProperty) {
    Map<String, String> record = Annotations.record(annotation);
    String url = record.getOrDefault(urlProperty, "").replaceFirst("^(\\./)?\\$metadata$", "");
    String set = record.getOrDefault("CollectionPath", "");
    return set.matches("[\\p{L}\\p{N}_]+")
        ? List.of(new ValueList(meaning, target, url, set))
        : List.of();
  }
}
