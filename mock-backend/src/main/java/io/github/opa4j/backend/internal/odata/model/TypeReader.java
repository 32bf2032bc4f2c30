package io.github.opa4j.backend.internal.odata.model;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the types of a document's schemas. */
final class TypeReader {
  private final Declarations declarations;
  private final Annotations annotations;
  private final FacetReader facets;
  private final Set<String> warnings;
  private final NavigationReader navigations;
  private final Map<String, StructType> structs = new LinkedHashMap<>();
  private final Set<StructType> started = new HashSet<>();

  TypeReader(
      List<Element> schemas, Annotations annotations, Dialect dialect, Set<String> warnings) {
    this.facets = new FacetReader(annotations, dialect);
    this.declarations =
        new Declarations(schemas, "EntityType", "ComplexType", "EnumType", "TypeDefinition");
    this.annotations = annotations;
    this.warnings = warnings;
    this.navigations = new NavigationReader(schemas, declarations, this::struct);
  }

  List<StructType> read() {
    declarations.all().forEach((name, element) -> {
      if (element.name().equals("EntityType") || element.name().equals("ComplexType")) {
        structs.put(name, new StructType(name, element.name().equals("EntityType")));
      }
    });
    structs.values().forEach(this::fill);
    return List.copyOf(structs.values());
  }

  @Nullable
  StructType struct(String reference) {
    String name = declarations.resolve(reference);
    return name == null ? null : structs.get(name);
  }

  TypeRef type(String reference) {
    if (reference.startsWith("Collection(") && reference.endsWith(")")) {
      return type(reference.substring("Collection(".length(), reference.length() - 1))
          .asCollection(true);
    }
    Element element = reference.startsWith("Edm.") ? null : declarations.find(reference);
    StructType struct = element == null ? null : struct(reference);
    if (element == null) {
      return TypeRef.of(Primitive.named(reference));
    } else if (struct != null) {
      return TypeRef.of(struct);
    } else if (element.name().equals("TypeDefinition")) {
      TypeRef underlying = TypeRef.of(Primitive.named(element.get("UnderlyingType")));
      return underlying.with(facets.read(element, underlying, Facets.Meaning.PLAIN));
    }
    Map<String, Long> members = new LinkedHashMap<>();
    for (Element member : element.children("Member")) {
      members.put(member.get("Name"), (long) member.number("Value", members.size()));
    }
    String name = requireNonNull(declarations.resolve(reference));
    return new TypeRef(
        Primitive.STRING,
        null,
        new EnumType(name, members, element.is("IsFlags", "true")),
        false,
        Facets.NONE);
  }

  /** The type of a property or parameter, with its facets. */
  TypeRef typeOf(Element element, Facets.Meaning meaning) {
    TypeRef type = type(element.get("Type"));
    return type.struct() == null ? type.with(facets.read(element, type, meaning)) : type;
  }

  /** The V2 navigations of a type that follow an association to one of its ends. */
  List<String> navigationsVia(StructType type, String association, String toRole) {
    return requireNonNull(declarations.find(type.qualifiedName()))
        .children("NavigationProperty")
        .stream()
        .filter(navigation -> navigation.get("ToRole").equals(toRole))
        .filter(navigation -> Syntax.unqualified(navigation.get("Relationship"))
            .equals(Syntax.unqualified(association)))
        .map(navigation -> navigation.get("Name"))
        .toList();
  }

  private void fill(StructType type) {
    if (!started.add(type)) {
      return;
    }
    Element element = requireNonNull(declarations.find(type.qualifiedName()));
    StructType base = struct(element.get("BaseType"));
    if (base != null) {
      fill(base);
      if (!base.isA(type)) {
        inherit(type, base);
      }
    }
    type.open |= element.is("OpenType", "true");
    type.media |= element.is("HasStream", "true");
    type.semantics = annotations.isTagged(element, type.name(), "ResultContext")
        ? "parameters"
        : element.get("semantics");
    Map<String, Facets.Meaning> meanings = facets.meanings(type.name(), element);
    for (Element property : element.children("Property")) {
      Facets.Meaning meaning = meanings.getOrDefault(property.get("Name"), Facets.Meaning.PLAIN);
      type.properties.putIfAbsent(property.get("Name"), property(type, property, meaning));
      type.described.putIfAbsent(
          Syntax.split(property.get("text"), '/').get(0), property.get("Name"));
    }
    for (Element key : element.children("Key")) {
      type.keys = key.children("PropertyRef").stream()
          .map(ref -> ref.get("Name"))
          .distinct()
          .toList();
      key.children("PropertyRef").stream()
          .filter(ref -> !ref.get("Alias").isEmpty())
          .forEach(ref -> type.keyAliases.put(ref.get("Name"), ref.get("Alias")));
    }
    for (Element declared : element.children("NavigationProperty")) {
      Navigation navigation = navigations.read(declared);
      if (navigation == null) {
        warnings.add("The metadata does not say where " + type.name() + "/" + declared.get("Name")
            + " leads; that navigation is left out.");
      } else {
        type.navigations.put(navigation.name(), navigation);
      }
    }
    readHierarchies(type, element);
  }

  private static void inherit(StructType type, StructType base) {
    type.base = base;
    type.properties.putAll(base.properties);
    type.navigations.putAll(base.navigations);
    type.keys = base.keys;
    type.keyAliases.putAll(base.keyAliases);
    type.open = base.open;
    type.media = base.media;
  }

  private Property property(StructType owner, Element element, Facets.Meaning meaning) {
    String target = owner.name() + "/" + element.get("Name");
    Element method = annotations.find(element, target, "default");
    String aggregation = element.is("aggregation-role", "measure") ? "sum" : "";
    if (method != null) {
      aggregation = Annotations.value(method).replaceFirst(".*[/#]", "").toLowerCase(Locale.ROOT);
    }
    return new Property(
        element.get("Name"),
        owner.properties.size(),
        typeOf(element, meaning),
        !element.is("Nullable", "false"),
        element.find("DefaultValue"),
        annotations.isTagged(element, target, "Computed")
            || element.is("StoreGeneratedPattern", "Identity"),
        element.is("ConcurrencyMode", "Fixed"),
        aggregation);
  }

  /** Two vocabularies have this term: one names the structure, the other the derived properties. */
  private void readHierarchies(StructType type, Element element) {
    Map<String, Map<String, String>> records = new HashMap<>();
    for (Element annotation : annotations.all(element, type.name(), "RecursiveHierarchy")) {
      records
          .computeIfAbsent(annotation.get("Qualifier"), q -> new HashMap<>())
          .putAll(Annotations.record(annotation));
    }
    records.forEach((qualifier, record) -> {
      String node = record.remove("NodeProperty");
      String parent = record.remove("ParentNavigationProperty");
      if (node != null && parent != null && type.navigations.containsKey(parent)) {
        type.hierarchies.put(qualifier, new Hierarchy(node, parent, Map.copyOf(record)));
      }
    });
  }
}
