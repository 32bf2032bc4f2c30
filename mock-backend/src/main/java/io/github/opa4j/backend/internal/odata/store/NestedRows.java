package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Moves the entities that rows hold inline to their own sets. */
final class NestedRows {
  private final Transaction transaction;
  private final Faults faults;
  private final Inserter inserter;

  NestedRows(Transaction transaction, Faults faults, Inserter inserter) {
    this.transaction = transaction;
    this.faults = faults;
    this.inserter = inserter;
  }

  /** Adds and relates what some sources, which have become these rows, hold for a navigation. */
  void add(EntitySet set, Navigation navigation, List<Inserter.Source> sources, List<Row> rows) {
    Map<Integer, List<Inline>> inlines = new LinkedHashMap<>();
    String bind = navigation.name() + "@odata.bind";
    for (int i = 0; i < sources.size(); i++) {
      Map<?, ?> raw = sources.get(i).raw();
      boolean mentioned = raw.containsKey(navigation.name()) || raw.containsKey(bind);
      List<Inline> found = mentioned ? Inline.of(raw, navigation, set.name(), faults) : null;
      if (found != null && !(set.hasDrafts() && isDerived(navigation))) {
        inlines.put(i, found);
      }
    }
    if (faults.refuses()
        && navigation.many()
        && transaction.snapshot().relation(set, navigation).isUnknown()) {
      // A new entity starts with no children, even where those of the data file get all rows.
      rows.forEach(row -> transaction.put(
          set, transaction.latest(set, row).withLinks(navigation.name(), List.of())));
    }
    if (!inlines.isEmpty()) {
      if (!faults.refuses()) {
        transaction.change(set, table -> table.with(inlined(table.traits(), navigation)));
      }
      relate(set, navigation, inlines, rows);
    }
  }

  private boolean isDerived(Navigation navigation) {
    return navigation.name().equals(DraftNames.SIBLING)
        || (faults.refuses() && DraftNames.isTechnical(navigation));
  }

  private void relate(
      EntitySet set, Navigation navigation, Map<Integer, List<Inline>> inlines, List<Row> rows) {
    Relation relation = transaction.snapshot().relation(set, navigation);
    EntitySet target = relation.target();
    boolean shared = !navigation.contained()
        && !(faults.refuses() && (navigation.many() || set.owns(navigation)));
    List<Inserter.Source> children = new ArrayList<>();
    inlines.forEach((i, entities) -> entities.stream()
        .filter(entity -> entity.url() == null)
        .forEach(entity -> children.add(
            new Inserter.Source(entity.values(), relation.inheritedFrom(rows.get(i)), shared))));
    Iterator<Row> added = inserter.add(target, children).iterator();

    Map<Long, Row> parents = new TreeMap<>();
    Map<Row, List<Row>> bound = new LinkedHashMap<>();
    inlines.forEach((i, entities) -> {
      Row parent = parents.getOrDefault(rows.get(i).id(), transaction.latest(set, rows.get(i)));
      List<Row> related = new ArrayList<>();
      for (Inline entity : entities) {
        Row child = entity.url() == null ? added.next() : resolve(set, navigation, entity.url());
        if (child != null && entity.url() != null && faults.refuses()) {
          bound.computeIfAbsent(parent, p -> new ArrayList<>()).add(child);
        } else if (child != null) {
          related.add(child);
        }
      }
      parents.put(parent.id(), attach(relation, navigation, parent, related));
    });
    transaction.change(set, table -> table.put(parents.values()));
    Links links = new Links(transaction, set, navigation);
    bound.forEach((parent, targets) -> targets.forEach(child -> links.connect(parent, child)));
  }

  private @Nullable Row resolve(EntitySet set, Navigation navigation, String url) {
    try {
      return Keys.resolve(transaction.snapshot(), set.target(navigation), url);
    } catch (ODataException e) {
      faults.report(set.name(), navigation.name(), "refers to an entity that does not exist", url);
      return null;
    }
  }

  /** The parent with a foreign key where it lacks one, and with links where keys do not relate. */
  private Row attach(Relation relation, Navigation navigation, Row parent, List<Row> children) {
    Map<String, @Nullable Object> reference =
        relation.referenceTo(children.isEmpty() ? null : children.get(0));
    reference
        .entrySet()
        .removeIf(part -> part.getValue() == null
            || (parent.get(part.getKey()) != null
                && (!faults.refuses() || parent.type().keys().contains(part.getKey()))));
    Row referring = parent.with(reference);
    Set<Link> links =
        new LinkedHashSet<>(requireNonNullElse(parent.links(navigation.name()), List.of()));
    children.stream()
        .filter(child -> !relation.isJoined(referring, child))
        .map(Link::to)
        .forEach(links::add);
    return links.isEmpty() ? referring : referring.withLinks(navigation.name(), List.copyOf(links));
  }

  private static Table.Traits inlined(Table.Traits traits, Navigation navigation) {
    Set<String> inlined = new HashSet<>(traits.inlined());
    inlined.add(navigation.name());
    return new Table.Traits(traits.undeclared(), inlined, traits.blank(), traits.etags());
  }
}
