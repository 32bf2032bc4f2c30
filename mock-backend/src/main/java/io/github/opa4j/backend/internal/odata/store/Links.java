package io.github.opa4j.backend.internal.odata.store;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Relates and unrelates rows: by foreign key where there is one, else by explicit links. */
public final class Links {
  private final Transaction transaction;
  private final EntitySet set;
  private final Navigation navigation;
  private final EntitySet target;

  public Links(Transaction transaction, EntitySet set, Navigation navigation) {
    this.transaction = transaction;
    this.set = set;
    this.navigation = navigation;
    this.target = set.target(navigation);
  }

  /** Creates a related row. */
  public Row create(Row parent, Map<?, ?> values, Faults faults) {
    Relation before = relation();
    List<Row> siblings = before.from(parent);
    Row child =
        new Inserter(transaction, faults).insert(target, values, before.inheritedFrom(parent));
    List<@Nullable Object> key = child.get(target.type().keys());
    if (navigation.contained()
        && navigation.many()
        && !key.isEmpty()
        && siblings.stream()
            .anyMatch(row -> Index.keyOf(row.get(target.type().keys())).equals(Index.keyOf(key)))) {
      throw new ODataException(
          409,
          navigation.name()
              + Percent.decode(Keys.format(child, transaction.snapshot().dialect()))
              + " exists already");
    }
    connect(parent, child);
    return transaction.latest(target, child);
  }

  /** Adds to a to-many navigation, or sets a to-one navigation. */
  public void connect(Row from, Row to) {
    Relation relation = relation();
    if (!navigation.many() && !relation.isUnknown()) {
      relation.from(transaction.latest(set, from)).stream()
          .filter(other -> other.id() != to.id())
          .forEach(other -> disconnect(from, other));
    }
    Row child = assign(target, to, relation.inheritedFrom(transaction.latest(set, from)));
    Row parent = assign(set, from, relation.referenceTo(child));
    List<Link> links = new ArrayList<>();
    if (navigation.many()) {
      links.addAll(currentLinks(relation, parent));
      links.removeIf(link -> link.id() == child.id());
    }
    if (!relation.isJoined(parent, child)) {
      links.add(Link.to(child));
    }
    if (!links.isEmpty() || parent.links(navigation.name()) != null) {
      transaction.put(set, parent.withLinks(navigation.name(), links.isEmpty() ? null : links));
    }
  }

  public void disconnect(Row from, Row to) {
    Relation relation = relation();
    Row parent = transaction.latest(set, from);
    if (relation.isJoined(parent, transaction.latest(target, to))) {
      Map<String, @Nullable Object> cleared = new HashMap<>();
      boolean refers = relation.join().sourceRefers();
      (refers ? relation.join().source() : relation.join().target())
          .forEach(name -> cleared.put(name, null));
      EntitySet holder = refers ? set : target;
      if (holder.type().keys().containsAll(cleared.keySet())) {
        throw badRequest(set.name() + "/" + navigation.name()
            + " cannot be unlinked: it is part of a key of " + holder.name());
      }
      assign(holder, refers ? parent : to, cleared);
    }
    List<Link> links = new ArrayList<>(currentLinks(relation, parent));
    if (links.removeIf(link -> pointsTo(link, to, target))) {
      boolean keep = !links.isEmpty() || !relation.join().exists();
      transaction.put(
          set, transaction.latest(set, from).withLinks(navigation.name(), keep ? links : null));
    }
    Navigation back = relation.back();
    Row child = transaction.latest(target, to);
    List<Link> reverse = back == null ? null : child.links(back.name());
    if (back != null && reverse != null) {
      transaction.put(
          target,
          child.withLinks(
              back.name(),
              reverse.stream().filter(link -> !pointsTo(link, from, set)).toList()));
    }
  }

  private static boolean pointsTo(Link link, Row row, EntitySet home) {
    return link.id() == row.id()
        || (home.kind() != EntitySet.Kind.HIDDEN
            && link.key().equals(Link.to(row).key()));
  }

  private List<Link> currentLinks(Relation relation, Row parent) {
    List<Link> links = parent.links(navigation.name());
    if (links != null) {
      return links;
    }
    return relation.isUnknown() ? relation.from(parent).stream().map(Link::to).toList() : List.of();
  }

  /** Sets foreign keys, but never a part of the row's own key. */
  private Row assign(EntitySet home, Row row, Map<String, @Nullable Object> values) {
    Row current = transaction.latest(home, row);
    Map<String, @Nullable Object> changes = new HashMap<>(values);
    changes
        .entrySet()
        .removeIf(change -> home.type().keys().contains(change.getKey())
            || Values.equal(change.getValue(), current.get(change.getKey())));
    return changes.isEmpty()
        ? current
        : transaction.put(
            home,
            Etags.touched(home, current.with(changes), transaction.snapshot().now()));
  }

  private Relation relation() {
    return transaction.snapshot().relation(set, navigation);
  }
}
