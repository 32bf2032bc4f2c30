package io.github.opa4j.backend.capture;

import io.github.opa4j.backend.internal.odata.json.Node;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Values;
import io.github.opa4j.support.text.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the first rows of sets, and then the rows that those lead to. */
final class Collector {
  /** Rows that refer to others without end stop at this many times the number asked for. */
  private static final int GROWTH = 50;

  private static final int CONTAINMENT_DEPTH = 5;
  private static final int REQUESTS_PER_NOTE = 100;

  /**
   * A row whose navigations are still to be followed.
   *
   * @param asked whether it is among the first of its set, or a part of one that is
   */
  private record Visit(Entity entity, String url, boolean asked, int depth) {}

  private final Pager pager;
  private final Harvest harvest;
  private final Journal journal;
  private final int limit;
  private final Snapshot service;
  private final Deque<Visit> open = new ArrayDeque<>();
  private final Set<EntitySet> complete = new HashSet<>();

  /** The sets, columns and values for which the related rows are known. */
  private final Set<List<Object>> known = new HashSet<>();

  private final Set<List<Object>> givenUp = new HashSet<>();
  private int requests;

  Collector(Pager pager, Harvest harvest, Journal journal, int limit) {
    this.pager = pager;
    this.harvest = harvest;
    this.journal = journal;
    this.limit = limit;
    this.service = harvest.service();
  }

  /** Reads the first rows of a set. The label begins its line of progress. */
  void read(EntitySet set, int count, String label) {
    try {
      List<Node> rows = set.kind() == EntitySet.Kind.SET
          ? pager.many(Percent.encode(set.name()), count)
          : pager.one(Percent.encode(set.name()));
      harvest.rowsOf(set);
      rows.forEach(row ->
          add(set, row, Percent.encode(set.name()), set.kind() == EntitySet.Kind.SET, true, 0));
      if (rows.size() < count) {
        complete.add(set);
      }
      journal.note(label + set.name() + ": " + Words.count(rows.size(), "row"));
    } catch (Refusal e) {
      journal.problem(label + set.name() + " cannot be read: " + e.getMessage());
    }
  }

  void followNavigations() {
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      for (Navigation navigation : visit.entity.type().navigations()) {
        List<Object> way = List.of(visit.entity.set(), navigation);
        try {
          if (!givenUp.contains(way) && isWanted(visit, navigation)) {
            follow(visit, navigation);
          }
        } catch (Refusal e) {
          givenUp.add(way);
          journal.problem(visit.entity.set() + "/" + navigation.name() + " is followed no further: "
              + e.getMessage());
        }
      }
    }
  }

  private boolean isWanted(Visit visit, Navigation navigation) {
    EntitySet set = visit.entity.set();
    boolean hidden = set.target(navigation).kind() == EntitySet.Kind.HIDDEN;
    boolean leadsBack = hidden && !navigation.contained() && set.kind() == EntitySet.Kind.HIDDEN;
    return !(set.hasDrafts() && DraftNames.isTechnical(navigation))
        && !leadsBack
        && visit.depth < CONTAINMENT_DEPTH
        && (visit.asked || !navigation.many() || set.owns(navigation));
  }

  private void follow(Visit visit, Navigation navigation) throws Refusal {
    EntitySet set = visit.entity.set();
    EntitySet target = set.target(navigation);
    boolean hidden = target.kind() == EntitySet.Kind.HIDDEN;
    Join join = hidden ? Join.NONE : constraint(navigation);
    List<String> values = visit.entity.identity(join.source());
    if (join.exists()
        && (complete.contains(target)
            || values.contains(Values.identity(null))
            || !known.add(List.of(target, join.target(), values)))) {
      return;
    } else if (harvest.sizeOf(target) >= (long) limit * GROWTH && !complete.contains(target)) {
      throw new Refusal(target + " has reached " + GROWTH + " times the number of rows asked for");
    }
    String url = visit.url + "/" + Percent.encode(navigation.name());
    boolean asked = visit.asked && set.owns(navigation);
    List<Entity> related = (navigation.many() ? pager.many(url, limit) : pager.one(url))
        .stream()
            .map(row -> hidden
                ? add(target, row, url, navigation.many(), asked, visit.depth + 1)
                : add(
                    target,
                    row,
                    Percent.encode(target.name()),
                    target.kind() == EntitySet.Kind.SET,
                    asked,
                    0))
            .toList();
    if (!join.exists() && target.kind() != EntitySet.Kind.SINGLETON) {
      visit.entity.relate(navigation, related);
    }
    if (++requests % REQUESTS_PER_NOTE == 0) {
      journal.note(
          "Related rows: " + requests + " requests so far, " + open.size() + " rows to go");
    }
  }

  private Entity add(
      EntitySet set, Node row, String home, boolean keyed, boolean asked, int depth) {
    Entity entity = new Entity(service.model(), set, row);
    Entity kept = harvest.add(entity);
    String key = entity.key(service.dialect());
    if (kept.equals(entity) && !(keyed && key.isEmpty())) {
      known.add(List.of(set, set.type().keys(), entity.identity(set.type().keys())));
      open.add(new Visit(entity, home + (keyed ? key : ""), asked, depth));
    }
    return kept;
  }

  /** Where the metadata has none, only the service can tell which rows are related. */
  private static Join constraint(Navigation navigation) {
    Navigation partner = navigation.target().navigation(navigation.partner());
    return navigation.constraint().exists() || partner == null
        ? navigation.constraint()
        : partner.constraint().inverse();
  }
}
