package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the structural properties of new rows of one set. */
final class RowReader {
  private final Model model;
  private final EntitySet set;
  private final Faults faults;
  private final Decoder decoder;
  private final Set<String> undeclared;

  /**
   * A reader for one set.
   *
   * @param undeclared the names known from the data; those that are met are added
   */
  RowReader(Model model, EntitySet set, Faults faults, Set<String> undeclared) {
    this.model = model;
    this.set = set;
    this.faults = faults;
    this.decoder = new Decoder(set.name(), faults);
    this.undeclared = undeclared;
  }

  Row read(long id, Map<?, ?> raw) {
    StructType type = typeOf(raw);
    Row row = new Row(id, type);
    int declared = 0;
    for (Property property : type.properties()) {
      Object value = raw.get(property.name());
      if (value != null || raw.containsKey(property.name())) {
        declared++;
        row.set(property.name(), decoder.property(property, property.name(), value, null));
        if (value == null && faults.refuses() && needsValue(property)) {
          faults.report(set.name(), property.name(), "must not be null", null);
        }
      } else if (!(set.hasDrafts() && DraftNames.isFlag(property.name()))) {
        row.set(property.name(), Decoder.absent(property));
      }
    }
    if (declared == raw.size()) {
      return row;
    }
    raw.forEach((name, value) -> readUndeclared(row, String.valueOf(name), value, raw));
    Object etag = control(raw, "etag");
    Row annotated = faults.refuses() ? row : row.with(RowAnnotations.of(raw));
    return etag == null || faults.refuses()
        ? annotated
        : annotated.withNote(Etags.FROM_DATA, etag.toString());
  }

  /** V4's {@code @odata.name}, or V2's {@code __metadata.name}. */
  static @Nullable Object control(Map<?, ?> raw, String name) {
    return raw.get("__metadata") instanceof Map<?, ?> metadata
        ? metadata.get(name.equals("id") ? "uri" : name)
        : raw.get("@odata." + name);
  }

  /** The server fills keys and computed properties, and a draft may be incomplete. */
  private boolean needsValue(Property property) {
    return !property.nullable()
        && !property.computed()
        && !set.hasDrafts()
        && !set.type().keys().contains(property.name());
  }

  private StructType typeOf(Map<?, ?> raw) {
    Object name = control(raw, "type");
    if (name == null || Syntax.unqualified(name.toString()).equals(set.type().name())) {
      return set.type();
    }
    StructType type = model.type(name.toString().replace("#", ""));
    return type != null && type.isA(set.type()) ? type : set.type();
  }

  private void readUndeclared(Row row, String name, @Nullable Object value, Map<?, ?> raw) {
    StructType type = row.type();
    if (type.property(name) != null
        || type.navigation(name) != null
        || Decoder.isControl(name)
        || (value instanceof Map<?, ?> map && map.containsKey("__deferred"))) {
      return;
    }
    // A table has a column for each part of a complex value.
    String path = name.replace('.', '/').replace('_', '/');
    if (!faults.refuses() && path.contains("/") && !type.typeOf(path).isUntyped()) {
      row.set(path, decoder.value(type.typeOf(path), path, value));
      return;
    }
    if (!type.isOpen() && !(faults.refuses() && undeclared.contains(name))) {
      faults.undeclared(set.name(), name, value);
    }
    undeclared.add(name);
    row.set(name, Values.untyped(value));
    // Databases export their columns in capitals.
    for (Property property : type.properties()) {
      if (property.name().equalsIgnoreCase(name) && !raw.containsKey(property.name())) {
        row.set(property.name(), decoder.property(property, property.name(), value, null));
      }
    }
  }
}
