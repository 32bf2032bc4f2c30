package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;

/** Derives the {@code DraftAdministrativeData} of entities whose data has none. */
final class DraftAdministration {
  private static final String CREATED = "draftCreated";
  private static final String CHANGED = "draftChanged";
  private static final OffsetDateTime SEEDED = OffsetDateTime.parse("2024-01-01T00:00:00Z");

  private DraftAdministration() {}

  static Row created(Row draft, OffsetDateTime now) {
    return changed(draft.withNote(CREATED, now), now);
  }

  static Row changed(Row draft, OffsetDateTime now) {
    return draft.withNote(CHANGED, now);
  }

  /** An entity that claims a draft that is not in the data is locked by another user. */
  static List<Row> of(Snapshot snapshot, EntitySet set, Row row, StructType type) {
    List<Row> drafts = row.isActive() ? Drafts.siblings(snapshot, set, row) : List.of(row);
    boolean mine = !drafts.isEmpty();
    if (!mine && !Boolean.TRUE.equals(row.get(DraftNames.HAS_DRAFT))) {
      return List.of();
    }
    Row draft = mine ? drafts.get(0) : row;
    Object created = requireNonNullElse(draft.note(CREATED), SEEDED);
    Row data = new Row(-1, type);
    for (Property property : type.properties()) {
      String name = property.name();
      Object value = property.nullable() ? null : property.type().initialValue(snapshot.now());
      if (name.equals("DraftUUID")) {
        value = mine && draft.get(name) != null
            ? draft.get(name)
            : KeyGenerator.guid(set, name, draft.id());
      } else if (name.equals("DraftEntityType")) {
        value = set.name().toUpperCase(Locale.ROOT);
      } else if (name.endsWith("ByMe")) {
        value = mine;
      } else if (name.endsWith("ByUser") || name.endsWith("ByUserDescription")) {
        value = mine ? "TESTER" : "OTHER";
      } else if (name.endsWith("DateTime")) {
        value =
            name.startsWith("Last") ? requireNonNullElse(draft.note(CHANGED), created) : created;
      }
      data.set(
          name,
          value == null
              ? Decoder.absent(property)
              : property.type().facets().fit(Decoder.scalar(property.type(), value)));
    }
    return List.of(data);
  }
}
