package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One entity. It is changed only while it is being built, before any table holds it. */
public final class Row {
  private final long id;
  private final StructType type;
  private final @Nullable Object[] values;
  private Map<String, @Nullable Object> undeclared = Collections.emptyMap();
  /** What is kept about the entity, but is no property: links, media, the ETag of a data file. */
  private Map<String, Object> notes = Map.of();

  Row(long id, StructType type) {
    this(id, type, new Object[type.properties().size()]);
  }

  private Row(long id, StructType type, @Nullable Object[] values) {
    this.id = id;
    this.type = type;
    this.values = values;
  }

  /** An entity that no table holds, from values that are typed already. */
  public static Row detached(StructType type, Map<String, ?> values) {
    return new Row(-1, type).with(values);
  }

  /** Ascends in a table's order, and stays through updates. */
  public long id() {
    return id;
  }

  public StructType type() {
    return type;
  }

  /** The fast way to a property of the type that the caller expects. */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object get(StructType expected, Property property) {
    return type == expected ? values[property.index()] : get(property.name());
  }

  /** A property, declared or not, or a path through complex ones. */
  public @Nullable Object get(String path) {
    Property property = type.property(path);
    if (property != null) {
      return values[property.index()];
    } else if (path.indexOf('/') < 0 || undeclared.containsKey(path)) {
      return undeclared.get(path);
    }
    List<String> names = Syntax.split(path, '/');
    Object value = names.size() > 1 ? get(names.get(0)) : null;
    for (String name : names.subList(1, names.size())) {
      value = value instanceof Map<?, ?> complex ? complex.get(name) : null;
    }
    return value;
  }

  public List<@Nullable Object> get(List<String> paths) {
    List<@Nullable Object> found = new ArrayList<>(paths.size());
    paths.forEach(path -> found.add(get(path)));
    return found;
  }

  public Map<String, @Nullable Object> undeclared() {
    return undeclared;
  }

  /** All properties, declared ones first. */
  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    type.properties().forEach(property -> map.put(property.name(), values[property.index()]));
    map.putAll(undeclared);
    return map;
  }

  /** False only for a draft. */
  public boolean isActive() {
    return !Boolean.FALSE.equals(get(DraftNames.IS_ACTIVE));
  }

  /** A copy with other values, which are typed already. */
  public Row with(Map<String, ?> changes) {
    Row copy = copy(id);
    changes.forEach(copy::set);
    return copy;
  }

  /** The content of a stream property, or with an empty name of the entity itself. */
  public @Nullable Media media(String property) {
    return (Media) notes.get("media/" + property);
  }

  public Row withMedia(String property, @Nullable Media media) {
    return withNote("media/" + property, media).with(annotations().withoutMedia(property));
  }

  public RowAnnotations annotations() {
    return (RowAnnotations) notes.getOrDefault("annotations", RowAnnotations.NONE);
  }

  Row with(RowAnnotations annotations) {
    return annotations.equals(annotations()) ? this : withNote("annotations", annotations);
  }

  /** The explicit links of a navigation, or null if the row has never had any. */
  @SuppressWarnings("unchecked")
  @Nullable
  List<Link> links(String navigation) {
    return notes.isEmpty() ? null : (List<Link>) notes.get("links/" + navigation);
  }

  Row withLinks(String navigation, @Nullable List<Link> links) {
    return withNote("links/" + navigation, links == null ? null : List.copyOf(links));
  }

  @Nullable
  Object note(String name) {
    return notes.get(name);
  }

  Row withNote(String name, @Nullable Object note) {
    Row copy = copy(id);
    copy.notes = new HashMap<>(notes);
    if (note == null) {
      copy.notes.remove(name);
    } else {
      copy.notes.put(name, note);
    }
    return copy;
  }

  Row copy(long newId) {
    Row copy = new Row(newId, type, values.clone());
    copy.undeclared = undeclared.isEmpty() ? undeclared : new LinkedHashMap<>(undeclared);
    copy.notes = notes;
    return copy;
  }

  void set(String path, @Nullable Object value) {
    Property property = type.property(path);
    int slash = path.indexOf('/');
    if (property != null) {
      values[property.index()] = value;
    } else if (slash > 0 && !type.typeOf(path).isUntyped()) {
      String first = path.substring(0, slash);
      set(first, nested(get(first), path.substring(slash + 1), value));
    } else {
      undeclared = undeclared.isEmpty() ? new LinkedHashMap<>() : undeclared;
      undeclared.put(path, value);
    }
  }

  /** A copy of a complex value, with the value at a path replaced. */
  public static Map<String, @Nullable Object> nested(
      @Nullable Object complex, String path, @Nullable Object value) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    if (complex instanceof Map<?, ?> map) {
      map.forEach((name, item) -> copy.put(String.valueOf(name), item));
    }
    int slash = path.indexOf('/');
    String first = slash < 0 ? path : path.substring(0, slash);
    copy.put(first, slash < 0 ? value : nested(copy.get(first), path.substring(slash + 1), value));
    return copy;
  }

  @Override
  public String toString() {
    return type.name() + "#" + id;
  }
}
