package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.time.OffsetDateTime;
import java.util.List;

/** Fills in what new rows lack: keys, draft state and, for a client's rows, initial values. */
final class RowCompleter {
  private final EntitySet set;
  private final Table table;
  private final Faults faults;
  private final OffsetDateTime now;

  RowCompleter(EntitySet set, Table table, Faults faults, OffsetDateTime now) {
    this.set = set;
    this.table = table;
    this.faults = faults;
    this.now = now;
  }

  void complete(List<Row> rows) {
    KeyGenerator generator = new KeyGenerator(set, table, rows);
    List<String> keys = set.businessKeys();
    for (Row row : rows) {
      if (set.hasDrafts()) {
        completeDraftKeys(row, keys);
      }
      for (String key : keys) {
        if (isMissing(row, key, keys)) {
          if (!faults.refuses()) {
            faults.report(set.name(), key, "is a key, but has no value, so one is generated", null);
          }
          row.set(key, generator.next(key, row, now));
        }
      }
      row.type().properties().forEach(property -> completeValue(row, property));
    }
  }

  /** Forms send an empty key for the server to fill; but an empty part of a longer key is a value. */
  private boolean isMissing(Row row, String key, List<String> keys) {
    Object value = row.get(key);
    if (value == null || !faults.refuses()) {
      return value == null;
    }
    Property property = set.type().property(key);
    return value.equals(Guid.ZERO)
        || (value.equals("") && key.equals(keys.get(keys.size() - 1)))
        || (value.equals(0L) && property != null && property.computed());
  }

  /** What a client creates is a draft, and what a data file holds is active, unless it says otherwise. */
  private void completeDraftKeys(Row row, List<String> businessKeys) {
    if (row.get(DraftNames.IS_ACTIVE) == null) {
      row.set(DraftNames.IS_ACTIVE, !faults.refuses());
    }
    for (String key : set.type().keys()) {
      Object value = row.get(key);
      if (!businessKeys.contains(key)
          && (value == null || (faults.refuses() && value.equals(Guid.ZERO)))) {
        row.set(key, row.isActive() ? Guid.ZERO : KeyGenerator.guid(set, key, row.id()));
      }
    }
  }

  private void completeValue(Row row, Property property) {
    if (row.get(row.type(), property) != null
        || (set.hasDrafts() && DraftNames.isFlag(property.name()))) {
      return;
    }
    TypeRef type = property.type();
    if (!faults.refuses()) {
      if (!property.nullable() && type.primitive() != Primitive.STREAM) {
        faults.report(set.name(), property.name(), "must not be null, but is", null);
      }
    } else if (type.isScalar()
        && type.enumType() == null
        && (!property.nullable() || set.etagProperties().contains(property.name()))) {
      row.set(property.name(), type.initialValue(now));
    }
  }
}
