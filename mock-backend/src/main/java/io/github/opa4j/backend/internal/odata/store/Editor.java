package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Updates and deletes rows, as a server does for a client. */
public final class Editor {
  private final Transaction transaction;

  private final Faults faults;

  public Editor(Transaction transaction) {
    this(transaction, Faults.REFUSE);
  }

  public Editor(Transaction transaction, Faults faults) {
    this.transaction = transaction;
    this.faults = faults;
  }

  /** Changes the given properties. Keys stay, as the protocol asks. */
  public Row merge(EntitySet set, Row row, Map<?, ?> values) {
    Row current = transaction.latest(set, row);
    Map<String, @Nullable Object> changes = new LinkedHashMap<>();
    values.forEach((name, value) -> decode(set, current, String.valueOf(name), value, changes));
    Row changed = current.with(changes);
    // A key inside a complex value stays as well.
    set.type().keys().stream()
        .filter(key -> key.contains("/"))
        .forEach(key -> changed.set(key, current.get(key)));
    return merge(set, current, changed, values);
  }

  private Row merge(EntitySet set, Row current, Row updated, Map<?, ?> values) {
    Row changed = updated;
    for (Navigation navigation : current.type().navigations()) {
      // A link from the data file must not outvote a new foreign key.
      if (!navigation.many() && current.links(navigation.name()) != null) {
        List<String> columns =
            transaction.snapshot().relation(set, navigation).join().source();
        if (!Index.keyOf(current.get(columns)).equals(Index.keyOf(changed.get(columns)))) {
          changed = changed.withLinks(navigation.name(), null);
        }
      }
    }
    OffsetDateTime now = transaction.snapshot().now();
    Row stamped = changed.isActive() ? changed : DraftAdministration.changed(changed, now);
    transaction.put(set, Etags.touched(set, stamped, now));
    for (Navigation navigation : current.type().navigations()) {
      List<Inline> inline = Inline.of(values, navigation, set.name(), faults);
      if (inline != null && !DraftNames.isTechnical(navigation)) {
        mergeRelated(set, current, navigation, inline, values.containsKey(navigation.name()));
      }
    }
    return transaction.latest(set, current);
  }

  /** Changes the given properties, and resets those that a client may set to their defaults. */
  public Row replace(EntitySet set, Row row, Map<?, ?> values) {
    Map<String, @Nullable Object> defaults = new HashMap<>();
    for (Property property : row.type().properties()) {
      boolean omitted = !values.containsKey(property.name()) || property.type().struct() != null;
      if (omitted
          && !property.computed()
          && !isFixed(set, property.name())
          && !set.etagProperties().contains(property.name())) {
        Object value = Decoder.absent(property);
        defaults.put(
            property.name(),
            value != null || property.nullable()
                ? value
                : property.type().initialValue(transaction.snapshot().now()));
      }
    }
    return merge(set, transaction.put(set, transaction.latest(set, row).with(defaults)), values);
  }

  /** Removes a row with its parts. An active entity takes its draft with it. */
  public void delete(EntitySet set, Row row) {
    if (set.hasDrafts() && (set.isDraftRoot() || row.isActive())) {
      List<Row> siblings = Drafts.siblings(transaction.snapshot(), set, row);
      remove(set, row);
      for (Row sibling : siblings) {
        if (row.isActive()) {
          remove(set, sibling);
        } else {
          new Drafts(transaction).markHasDraft(set, sibling, false);
        }
      }
    } else {
      remove(set, row);
    }
  }

  /** Removes a row with its parts, whatever its draft state. */
  void remove(EntitySet set, Row row) {
    Parts.of(transaction.snapshot(), set, row, !row.isActive())
        .forEach(part -> transaction.change(part.set(), table -> table.remove(part.row())));
  }

  private void decode(
      EntitySet set,
      Row row,
      String name,
      @Nullable Object raw,
      Map<String, @Nullable Object> changes) {
    Property property = row.type().property(name);
    if (Decoder.isControl(name) || row.type().navigation(name) != null || isFixed(set, name)) {
      return;
    } else if (property == null) {
      if (!row.type().isOpen() && !transaction.snapshot().table(set).hasUndeclared(name)) {
        faults.undeclared(set.name(), name, raw);
      }
      changes.put(name, Values.untyped(raw));
      return;
    }
    Object value = new Decoder(set.name(), faults).property(property, name, raw, row.get(name));
    // A draft may be incomplete.
    if (value == null && !property.nullable() && row.get(name) != null && row.isActive()) {
      faults.report(set.name(), name, "must not be null", null);
    }
    changes.put(name, value);
  }

  private static boolean isFixed(EntitySet set, String name) {
    return set.type().keys().contains(name) || (set.hasDrafts() && DraftNames.isFlag(name));
  }

  private void mergeRelated(
      EntitySet set, Row row, Navigation navigation, List<Inline> entities, boolean complete) {
    EntitySet target = set.target(navigation);
    Links links = new Links(transaction, set, navigation);
    Relation relation = transaction.snapshot().relation(set, navigation);
    List<Row> left = new ArrayList<>(relation.from(transaction.latest(set, row)));
    for (Inline entity : entities) {
      Row related = entity.url() != null
          ? Keys.resolve(transaction.snapshot(), target, entity.url())
          : known(target, navigation, left, entity.values());
      if (related == null) {
        links.create(transaction.latest(set, row), entity.values(), faults);
        continue;
      }
      if (!left.removeIf(candidate -> candidate.id() == related.id())) {
        links.connect(row, related);
      }
      if (entity.url() == null) {
        merge(target, related, entity.values());
      }
    }
    if (complete && set.owns(navigation)) {
      left.forEach(orphan -> delete(target, orphan));
    } else if (navigation.many()
        ? complete && transaction.snapshot().dialect().has(Trait.NESTED_LISTS_REPLACE)
        : entities.isEmpty()) {
      left.forEach(orphan -> links.disconnect(row, orphan));
    }
  }

  private @Nullable Row known(
      EntitySet target, Navigation navigation, List<Row> related, Map<?, ?> values) {
    Map<String, @Nullable Object> given = new HashMap<>();
    target.type().keys().stream()
        .filter(values::containsKey)
        .forEach(key -> given.put(key, values.get(key)));
    for (Row row : related) {
      boolean same = given.entrySet().stream()
          .allMatch(part -> Values.equal(row.get(part.getKey()), Values.untyped(part.getValue())));
      if (same && (!given.isEmpty() || !navigation.many())) {
        return row;
      }
    }
    Map<String, @Nullable Object> key = navigation.contained() ? null : Keys.of(target, given);
    return key == null ? null : transaction.snapshot().byKey(target, key);
  }
}
