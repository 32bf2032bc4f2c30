package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One navigation of one set, ready to be followed from many rows of a snapshot. */
public final class Relation {
  private final Snapshot snapshot;
  private final EntitySet source;
  private final EntitySet target;
  private final Navigation navigation;
  private final Join join;
  private final boolean declared;
  private final @Nullable Navigation back;

  Relation(Snapshot snapshot, EntitySet source, Navigation navigation) {
    this.snapshot = snapshot;
    this.source = source;
    this.target = source.target(navigation);
    this.navigation = navigation;
    boolean technical = source.hasDrafts() && DraftNames.isTechnical(navigation);
    this.join = technical ? navigation.constraint() : new Joins(snapshot).of(source, navigation);
    this.declared = snapshot.declared(source, navigation).exists();
    this.back = technical ? null : Joins.back(source, navigation);
  }

  public EntitySet target() {
    return target;
  }

  /** The related rows; at most one for a to-one navigation. */
  public List<Row> from(Row row) {
    List<Row> rows;
    if (source.hasDrafts() && navigation.name().equals(DraftNames.SIBLING)) {
      rows = Drafts.siblings(snapshot, source, row);
    } else if (source.hasDrafts() && navigation.name().equals(DraftNames.ADMINISTRATIVE_DATA)) {
      rows = stored(row);
      rows = rows.isEmpty() ? DraftAdministration.of(snapshot, source, row, target.type()) : rows;
    } else if (isUnknown() && row.links(navigation.name()) == null) {
      rows = snapshot.table(target).rows();
    } else {
      rows = stored(row);
    }
    return navigation.many() || rows.size() < 2 ? rows : rows.subList(0, 1);
  }

  /** The values that a new row must have to be related to this one. */
  public Map<String, @Nullable Object> inheritedFrom(Row row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int i = 0; !join.sourceRefers() && i < join.source().size(); i++) {
      values.put(join.target().get(i), row.get(join.source().get(i)));
    }
    if (target.hasDrafts()) {
      values.put(DraftNames.IS_ACTIVE, leadsToActive(row));
    }
    return values;
  }

  /** The values that a source row must have to refer to a target row. */
  Map<String, @Nullable Object> referenceTo(@Nullable Row row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int i = 0; join.sourceRefers() && i < join.source().size(); i++) {
      values.put(
          join.source().get(i), row == null ? null : row.get(join.target().get(i)));
    }
    return values;
  }

  public Join join() {
    return join;
  }

  @Nullable
  Navigation back() {
    return back;
  }

  boolean isJoined(Row from, Row to) {
    List<@Nullable Object> values = from.get(join.source());
    return join.exists()
        && !values.contains(null)
        && Index.keyOf(values).equals(Index.keyOf(to.get(join.target())))
        && (!target.hasDrafts() || to.isActive() == leadsToActive(from));
  }

  /**
   * Whether nothing tells which rows are related. Data that was written for UI5's V2 MockServer
   * counts on getting all rows then, and so does the result of a view with parameters.
   */
  public boolean isUnknown() {
    if (declared) {
      return false;
    } else if (source.type().isParameters() && navigation.many()) {
      return !navigation.constraint().exists();
    }
    return snapshot.dialect().has(Trait.UNRELATED_MEANS_ALL)
        && !navigation.constraint().exists()
        && (!join.exists() || isBlank(source, join.source()) || isBlank(target, join.target()))
        && !source.owns(navigation)
        && !snapshot.table(source).traits().inlined().contains(navigation.name())
        && (back == null || !snapshot.table(target).traits().inlined().contains(back.name()));
  }

  /** Whether neither columns nor the data tell which rows are related, though something should. */
  public boolean isUnrelated() {
    return (!join.exists() || isUnknown())
        && !DraftNames.isTechnical(navigation)
        && !source.type().isParameters()
        && !target.type().isParameters()
        && !hasLinks(source, navigation)
        && (back == null || !hasLinks(target, back));
  }

  private boolean hasLinks(EntitySet set, Navigation along) {
    Table table = snapshot.table(set);
    return table.traits().inlined().contains(along.name())
        || table.rows().stream().anyMatch(row -> row.links(along.name()) != null);
  }

  private boolean isBlank(EntitySet set, List<String> columns) {
    return !Collections.disjoint(snapshot.table(set).traits().blank(), columns);
  }

  private List<Row> stored(Row row) {
    List<Link> links = row.links(navigation.name());
    List<Row> linked = links == null ? List.of() : resolve(links);
    if (links != null && !navigation.many()) {
      return linked;
    }
    return union(union(linked, joined(row)), linkingTo(row));
  }

  private List<Row> resolve(List<Link> links) {
    List<Row> rows = new ArrayList<>();
    for (Link link : links) {
      Row row = resolve(target, link);
      if (row != null) {
        rows.add(row);
      }
    }
    return rows;
  }

  private @Nullable Row resolve(EntitySet set, Link link) {
    Table table = snapshot.table(set);
    Row row = table.byId(link.id());
    if (row != null || set.kind() == EntitySet.Kind.HIDDEN) {
      return row;
    }
    List<Row> successors = table.find(Index.on(set.type().keys()), link.key());
    return successors.isEmpty() ? null : successors.get(0);
  }

  private List<Row> joined(Row row) {
    List<@Nullable Object> values = row.get(join.source());
    if (!join.exists() || values.contains(null)) {
      return List.of();
    }
    List<Row> rows = snapshot.table(target).find(join.target(), values);
    if (!target.hasDrafts()) {
      return rows;
    }
    boolean active = leadsToActive(row);
    return rows.stream().filter(candidate -> candidate.isActive() == active).toList();
  }

  private List<Row> linkingTo(Row row) {
    if (back == null || !target.target(back).equals(source)) {
      return List.of();
    }
    String name = back.name();
    List<Row> rows =
        snapshot.table(target).find(Index.onLinks(name), Link.to(row).key());
    return rows.isEmpty()
        ? rows
        : rows.stream()
            .filter(candidate -> requireNonNull(candidate.links(name)).stream()
                .map(link -> resolve(source, link))
                .anyMatch(found -> found != null && found.id() == row.id()))
            .toList();
  }

  /** A draft leads to the drafts of its own document, and to active entities elsewhere. */
  private boolean leadsToActive(Row row) {
    boolean otherDocument =
        source.isDraftRoot() && target.isDraftRoot() && !source.owns(navigation);
    return row.isActive() || otherDocument || !source.sharesDraftsWith(target);
  }

  private static List<Row> union(List<Row> first, List<Row> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    Set<Row> rows = new LinkedHashSet<>(first);
    rows.addAll(second);
    return List.copyOf(rows);
  }
}
