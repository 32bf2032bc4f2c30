package io.github.opa4j.backend.internal.odata.store;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.value.Guid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The draft cycle: a draft is a copy of an entity and its parts, beside the active rows. */
public final class Drafts {
  private final Transaction transaction;

  public Drafts(Transaction transaction) {
    this.transaction = transaction;
  }

  /** The draft of an active entity, or the active entity of a draft. */
  static List<Row> siblings(Snapshot snapshot, EntitySet set, Row row) {
    List<String> keys = set.businessKeys();
    List<Row> rows = snapshot.table(set).find(keys, row.get(keys));
    return rows.stream().filter(other -> other.isActive() != row.isActive()).toList();
  }

  /** Derives the flags that new rows leave out, and tells an active entity of its new draft. */
  static void completeFlags(Transaction transaction, EntitySet set, List<Row> added) {
    Map<Long, Row> changed = new TreeMap<>();
    for (Row stale : added) {
      Row row = transaction.latest(set, stale);
      List<Row> siblings = siblings(transaction.snapshot(), set, row);
      Map<String, Object> flags =
          flags(set, !row.isActive() && !siblings.isEmpty(), row.isActive() && !siblings.isEmpty());
      flags.keySet().removeIf(name -> row.get(name) != null);
      changed.putIfAbsent(row.id(), row.with(flags));
      if (!row.isActive()) {
        siblings.forEach(active -> changed.put(active.id(), active.with(flags(set, false, true))));
      }
    }
    transaction.change(set, table -> table.put(changed.values()));
  }

  /**
   * Copies an active entity to a draft.
   *
   * @param preserveChanges whether a draft that exists makes this fail, instead of being replaced
   */
  public Row edit(EntitySet set, Row active, boolean preserveChanges) {
    if (!active.isActive()) {
      throw badRequest("Only an active entity can be edited; this one is a draft");
    }
    List<Row> drafts = siblings(transaction.snapshot(), set, active);
    if (preserveChanges
        && (!drafts.isEmpty() || Boolean.TRUE.equals(active.get(DraftNames.HAS_DRAFT)))) {
      throw new ODataException(
          409,
          ODataMessage.error("A draft of this entity exists already")
              .withCode("DRAFT_ALREADY_EXISTS"));
    }
    drafts.forEach(draft -> new Editor(transaction).remove(set, draft));
    Row draft = copy(set, active, false);
    markHasDraft(set, active, true);
    return draft;
  }

  /** Makes a draft the active entity. Parts that the draft no longer has are deleted. */
  public Row activate(EntitySet set, Row draft) {
    requireDraft(draft, "activated");
    List<Parts.Part> old = new ArrayList<>();
    siblings(transaction.snapshot(), set, draft)
        .forEach(active -> old.addAll(draftParts(set, active)));
    List<Parts.Part> drafts = draftParts(set, draft);
    Row active = copy(set, draft, true);
    for (Parts.Part part : old) {
      if (transaction.latest(part.set(), part.row()).equals(part.row())) {
        transaction.change(part.set(), table -> table.remove(part.row()));
      }
    }
    drafts.forEach(part -> transaction.change(part.set(), table -> table.remove(part.row())));
    return active;
  }

  /** Deletes a draft. */
  public void discard(EntitySet set, Row draft) {
    requireDraft(draft, "discarded");
    new Editor(transaction).delete(set, draft);
  }

  void markHasDraft(EntitySet set, Row active, boolean hasDraft) {
    for (Parts.Part part : draftParts(set, active)) {
      transaction.put(part.set(), part.row().with(flags(part.set(), false, hasDraft)));
    }
  }

  private static void requireDraft(Row row, String verb) {
    if (row.isActive()) {
      throw badRequest("Only a draft can be " + verb + "; this entity is active");
    }
  }

  private List<Parts.Part> draftParts(EntitySet set, Row row) {
    return Parts.of(transaction.snapshot(), set, row, true);
  }

  /** Copies an entity and its parts to the other state. An active row keeps its place in its set. */
  private Row copy(EntitySet set, Row root, boolean active) {
    Map<Parts.Part, Row> copies = new LinkedHashMap<>();
    for (Parts.Part part : draftParts(set, root)) {
      EntitySet home = part.set();
      List<Row> replaced = active && home.hasDrafts()
          ? siblings(transaction.snapshot(), home, part.row())
          : List.of();
      long id = replaced.isEmpty()
          ? transaction.snapshot().table(home).nextId()
          : replaced.get(0).id();
      Row copy = part.row().copy(id).with(flags(home, !active, false));
      for (String key : home.type().keys()) {
        if (!home.businessKeys().contains(key)) {
          copy.set(key, active ? Guid.ZERO : KeyGenerator.guid(home, key, id));
        }
      }
      if (home.hasDrafts()) {
        copy.set(DraftNames.IS_ACTIVE, active);
      }
      copy = copy.withLinks(DraftNames.ADMINISTRATIVE_DATA, null);
      copies.put(
          part,
          transaction.put(
              home,
              active
                  ? Etags.touched(home, copy, transaction.snapshot().now())
                  : DraftAdministration.created(copy, transaction.snapshot().now())));
    }
    relink(copies);
    return transaction.latest(set, copies.values().iterator().next());
  }

  /** Points the explicit links between the parts at the copies. */
  private void relink(Map<Parts.Part, Row> copies) {
    Map<List<Object>, Link> moved = new HashMap<>();
    copies.forEach((part, copy) -> moved.put(List.of(part.set(), part.row().id()), Link.to(copy)));
    copies.forEach((part, copy) -> {
      for (Navigation navigation : copy.type().navigations()) {
        List<Link> links = copy.links(navigation.name());
        EntitySet target = part.set().target(navigation);
        if (links != null) {
          List<Link> relinked = links.stream()
              .map(link -> moved.getOrDefault(List.<Object>of(target, link.id()), link))
              .toList();
          transaction.put(
              part.set(),
              transaction.latest(part.set(), copy).withLinks(navigation.name(), relinked));
        }
      }
    });
  }

  private static Map<String, Object> flags(EntitySet set, boolean hasActive, boolean hasDraft) {
    Map<String, Object> flags =
        new HashMap<>(Map.of(DraftNames.HAS_ACTIVE, hasActive, DraftNames.HAS_DRAFT, hasDraft));
    flags.keySet().removeIf(name -> !set.hasDrafts() || set.type().property(name) == null);
    return flags;
  }
}
