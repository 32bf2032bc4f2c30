package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entity type or complex type. Only the metadata reader changes it. */
public final class StructType {
  private final String qualifiedName;
  private final boolean entity;
  final Map<String, Property> properties = new LinkedHashMap<>();
  final Map<String, Navigation> navigations = new LinkedHashMap<>();
  List<String> keys = List.of();

  final Map<String, String> keyAliases = new HashMap<>();

  @Nullable
  StructType base;

  boolean open;
  boolean media;
  /** SAP's {@code aggregate} or {@code parameters}, or an empty string. */
  String semantics = "";
  /** Properties by the navigation that their {@code sap:text} starts with. */
  final Map<String, String> described = new HashMap<>();

  final Map<String, Hierarchy> hierarchies = new HashMap<>();

  StructType(String qualifiedName, boolean entity) {
    this.qualifiedName = qualifiedName;
    this.entity = entity;
  }

  public String name() {
    return Syntax.unqualified(qualifiedName);
  }

  public String qualifiedName() {
    return qualifiedName;
  }

  public boolean isEntity() {
    return entity;
  }

  public boolean isOpen() {
    return open;
  }

  public boolean hasStream() {
    return media;
  }

  /** Whether {@code $select} decides what the rows are summed up by, as in V2 analytics. */
  public boolean isAnalytical() {
    return semantics.equals("aggregate");
  }

  /** Whether the keys are the parameters of a view, so that any key exists. */
  public boolean isParameters() {
    return semantics.equals("parameters");
  }

  public List<String> keys() {
    return keys;
  }

  /** What URLs call a key: one inside a complex property goes by an alias. */
  public String keyName(String key) {
    return keyAliases.getOrDefault(key, key);
  }

  /** Whether a property is a key, or holds one. */
  public boolean holdsKey(String property) {
    return keys.contains(property)
        || keyAliases.keySet().stream().anyMatch(path -> path.startsWith(property + "/"));
  }

  public Collection<Property> properties() {
    return properties.values();
  }

  public Collection<Navigation> navigations() {
    return navigations.values();
  }

  public @Nullable Property property(String name) {
    return properties.get(name);
  }

  public @Nullable Navigation navigation(String name) {
    return navigations.get(name);
  }

  /** The property whose text a navigation leads to, or an empty string. */
  public String describedBy(Navigation navigation) {
    return described.getOrDefault(navigation.name(), "");
  }

  public @Nullable Hierarchy hierarchy(String qualifier) {
    return hierarchies.get(qualifier);
  }

  /** The type of a property or of a path through complex ones; untyped if it is not declared. */
  public TypeRef typeOf(String path) {
    int slash = path.indexOf('/');
    Property property = properties.get(slash < 0 ? path : path.substring(0, slash));
    if (property == null || slash < 0) {
      return property == null ? TypeRef.UNTYPED : property.type();
    }
    StructType complex = property.type().struct();
    return complex == null ? TypeRef.UNTYPED : complex.typeOf(path.substring(slash + 1));
  }

  /** Whether this is the other type or derives from it. */
  public boolean isA(StructType other) {
    return equals(other) || (base != null && base.isA(other));
  }

  /** The sentence for a name that is not a member. */
  public String noSuchMember(String name) {
    List<String> members = new ArrayList<>(properties.keySet());
    members.addAll(navigations.keySet());
    return name() + " has no property " + Errors.quote(name) + ". It has: "
        + Errors.choices(name, members);
  }

  /** The sentence for a name that is not a navigation. */
  public String noSuchNavigation(String name) {
    return name() + " has no navigation " + Errors.quote(name) + ". It has: "
        + Errors.choices(name, navigations.keySet());
  }

  @Override
  public String toString() {
    return qualifiedName;
  }
}
