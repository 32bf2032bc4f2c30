package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a V2 or V4 metadata document, forgiving what it can. */
final class MetadataReader {
  private final String text;
  private final Element document;
  private final Dialect dialect;
  private final List<Element> schemas;
  private final Annotations annotations;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final TypeReader types;
  private final Map<String, EntitySet> sets = new LinkedHashMap<>();

  MetadataReader(byte[] metadata, List<byte[]> annotationFiles) {
    text = XmlText.clean(metadata);
    document = Element.parse(metadata);
    schemas = document.descendants("Schema");
    if (schemas.isEmpty()) {
      throw new IllegalArgumentException(
          "line 1, column 1: this is not OData metadata: it has no Schema element");
    }
    List<Element> documents = new ArrayList<>(List.of(document));
    for (int i = 0; i < annotationFiles.size(); i++) {
      try {
        documents.add(Element.parse(annotationFiles.get(i)));
      } catch (IllegalArgumentException e) {
        warnings.add("Annotation file " + (i + 1)
            + " is broken, so drafts and ETags that it declares are unknown: " + e.getMessage());
      }
    }
    dialect = Dialect.ofEdmx(document.children().get(0).get("Version"));
    annotations = new Annotations(documents);
    types = new TypeReader(schemas, annotations, dialect, warnings);
  }

  Model read() {
    List<StructType> structs = types.read();
    CallableReader callables = new CallableReader(schemas, types);
    List<Callable> imports = new ArrayList<>();
    for (Element container : document.descendants("EntityContainer")) {
      container.children("EntitySet", "Singleton").forEach(set -> readSet(container, set));
      container.children("AssociationSet").forEach(this::readAssociationSet);
      container
          .children("FunctionImport", "ActionImport")
          .forEach(element -> imports.addAll(callables.imported(element)));
    }
    List<Callable> bound = callables.bound();
    List<EntitySet> all = new NavigationTargets(sets, structs)
        .resolve(Stream.concat(imports.stream(), bound.stream()).toList());
    DraftTrees.mark(all);

    return new Model(
        dialect,
        text,
        all,
        structs,
        List.copyOf(imports),
        bound,
        ValueListReader.read(schemas, annotations),
        document.descendants("Reference").stream()
            .map(reference -> reference.get("Uri"))
            .toList(),
        List.copyOf(warnings));
  }

  private void readSet(Element container, Element element) {
    String name = element.get("Name");
    String typeName = element.get("EntityType") + element.get("Type");
    StructType type = types.struct(typeName);
    if (type == null) {
      warnings.add("The metadata does not declare " + typeName + ", the type of " + name
          + "; that set is left out.");
      return;
    } else if (sets.containsKey(name)) {
      return;
    }
    EntitySet.Kind kind =
        element.name().equals("Singleton") ? EntitySet.Kind.SINGLETON : EntitySet.Kind.SET;
    EntitySet set = new EntitySet(name, sets.size(), type, kind);
    sets.put(name, set);
    for (Element binding : element.children("NavigationPropertyBinding")) {
      set.bindings.put(
          binding.get("Path").replaceAll("[^/]*\\.[^/]*/", ""),
          binding.get("Target").replaceFirst("^[^/]*\\.[^/]*/", ""));
    }
    String target = container.get("Name") + "/" + name;
    readEtags(set, annotations.find(element, target, "OptimisticConcurrency"));
    set.annotatedDraftRoot =
        readActions(set.draftActions, annotations.all(element, target, "DraftRoot"));
    set.annotatedDraftNode =
        readActions(set.draftActions, annotations.all(element, target, "DraftNode"));
    readActions(set.stickyActions, annotations.all(element, target, "StickySessionSupported"));
  }

  private static void readEtags(EntitySet set, @Nullable Element annotation) {
    List<String> fixed = set.type().properties().stream()
        .filter(Property::concurrency)
        .map(Property::name)
        .toList();
    if (annotation != null) {
      set.etagProperties =
          annotation.descendants("PropertyPath").stream().map(Element::text).toList();
    } else if (!fixed.isEmpty()) {
      set.etagProperties = fixed;
    }
  }

  /** Notes the actions that annotations name, each with the property that names it. */
  private static boolean readActions(Map<String, String> actions, List<Element> found) {
    for (Element annotation : found) {
      for (Element property : annotation.descendants("PropertyValue")) {
        Stream.concat(
                Stream.of(Annotations.value(property)),
                property.descendants("String").stream().map(Element::text))
            .forEach(action -> actions.put(
                action.replaceFirst("\\(.*", "").replaceFirst(".*[./]", ""),
                property.get("Property")));
      }
    }
    return !found.isEmpty();
  }

  private void readAssociationSet(Element element) {
    List<Element> ends = element.children("End");
    for (int i = 0; ends.size() == 2 && i < 2; i++) {
      EntitySet source = sets.get(ends.get(i).get("EntitySet"));
      Element to = ends.get(1 - i);
      if (source != null) {
        for (String navigation :
            types.navigationsVia(source.type(), element.get("Association"), to.get("Role"))) {
          source.bindings.put(navigation, to.get("EntitySet"));
        }
      }
    }
  }
}
