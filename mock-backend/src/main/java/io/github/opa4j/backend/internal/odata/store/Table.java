package io.github.opa4j.backend.internal.odata.store;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one set. Immutable: a change gives a new table that shares the bulk of the rows, and
 * their indexes, with the old one.
 */
public final class Table {
  /** More than a change set can hold, so that its cost does not depend on the size of the base. */
  private static final int MAX_PENDING_CHANGES = 1024;

  private final List<Row> base;
  private final Lookups indexes;
  /** Changes that the base does not have yet, by row ID; empty for a removed row. */
  private final NavigableMap<Long, Optional<Row>> pending;

  private final Map<Index, Map<Object, List<Row>>> pendingIndexes = new ConcurrentHashMap<>();
  private final long nextId;
  private final Traits traits;
  private volatile @Nullable List<Row> merged;

  /**
   * What the data has shown beyond the metadata. It outlasts the rows, so that an app's query stays
   * valid when a test empties a set.
   *
   * @param inlined navigations that had data of their own
   * @param blank properties that no row of the data had a value for
   */
  record Traits(Set<String> undeclared, Set<String> inlined, Set<String> blank, boolean etags) {}

  /** What has been worked out about the base: rows by key, and those with the highest numbers. */
  private record Lookups(Map<Index, Map<Object, List<Row>>> byKey, Map<String, List<Row>> highest) {
    Lookups() {
      this(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }
  }

  Table() {
    this(
        List.of(),
        new Lookups(),
        new TreeMap<>(),
        0,
        new Traits(Set.of(), Set.of(), Set.of(), false));
  }

  private Table(
      List<Row> base,
      Lookups indexes,
      NavigableMap<Long, Optional<Row>> pending,
      long nextId,
      Traits traits) {
    this.base = base;
    this.indexes = indexes;
    this.pending = pending;
    this.nextId = nextId;
    this.traits = traits;
  }

  /** In the order of the data file, then of creation. */
  public List<Row> rows() {
    return pending.isEmpty() ? base : new MergedOnDemand();
  }

  /** A write passes its set's rows along, and never looks at them. */
  private final class MergedOnDemand extends AbstractList<Row> implements RandomAccess {
    @Override
    public Row get(int index) {
      return merged().get(index);
    }

    @Override
    public int size() {
      return merged().size();
    }

    @Override
    public boolean isEmpty() {
      return base.size() <= pending.size() && size() == 0;
    }
  }

  private List<Row> merged() {
    List<Row> rows = merged;
    if (rows == null) {
      rows = merge(base, pending);
      merged = rows;
    }
    return rows;
  }

  /** Whether the data has, or has had, a property that the metadata lacks. */
  public boolean hasUndeclared(String name) {
    return traits.undeclared().contains(name);
  }

  public @Nullable Row byId(long id) {
    Optional<Row> changed = pending.get(id);
    if (changed != null) {
      return changed.orElse(null);
    }
    int position = position(base, id);
    return position < 0 ? null : base.get(position);
  }

  /** The rows that have these values in these columns. */
  public List<Row> find(List<String> columns, List<@Nullable Object> values) {
    return find(Index.on(columns), Index.keyOf(values));
  }

  List<Row> find(Index index, Object key) {
    List<Row> found =
        indexes.byKey().computeIfAbsent(index, i -> i.build(base)).getOrDefault(key, List.of());
    if (pending.isEmpty()) {
      return found;
    }
    List<Row> current = new ArrayList<>(found);
    current.removeIf(row -> pending.containsKey(row.id()));
    current.addAll(pendingIndexes
        .computeIfAbsent(
            index,
            i -> i.build(pending.values().stream().flatMap(Optional::stream).toList()))
        .getOrDefault(key, List.of()));
    current.sort(Comparator.comparingLong(Row::id));
    return current;
  }

  /** A few rows, among which is the one with the highest number in a column. */
  Stream<Row> candidatesForHighest(String column) {
    List<Row> highest = indexes
        .highest()
        .computeIfAbsent(
            column,
            name -> base.stream()
                .map(row -> Map.entry(KeyNumber.of(row.get(name)), row))
                .sorted(Map.Entry.comparingByKey(KeyNumber.ORDER.reversed()))
                .limit(MAX_PENDING_CHANGES + 1L)
                .map(Map.Entry::getValue)
                .toList());
    return Stream.concat(
        highest.stream().filter(row -> !pending.containsKey(row.id())).limit(1),
        pending.values().stream().flatMap(Optional::stream));
  }

  long nextId() {
    return nextId;
  }

  Traits traits() {
    return traits;
  }

  Table with(Traits newTraits) {
    return new Table(base, indexes, pending, nextId, newTraits);
  }

  /** Replaces the rows that have these IDs, and appends the others. */
  Table put(Collection<Row> rows) {
    if (base.isEmpty() && pending.isEmpty() && !rows.isEmpty()) {
      List<Row> first = List.copyOf(rows);
      return compacted(first, Math.max(nextId, first.get(first.size() - 1).id() + 1));
    }
    NavigableMap<Long, Optional<Row>> changes = new TreeMap<>(pending);
    rows.forEach(row -> changes.put(row.id(), Optional.of(row)));
    return changed(changes);
  }

  Table remove(Row row) {
    NavigableMap<Long, Optional<Row>> changes = new TreeMap<>(pending);
    changes.put(row.id(), Optional.empty());
    return changed(changes);
  }

  Table cleared() {
    return compacted(List.of(), nextId);
  }

  private Table changed(NavigableMap<Long, Optional<Row>> changes) {
    long next = changes.isEmpty() ? nextId : Math.max(nextId, changes.lastKey() + 1);
    return changes.size() > MAX_PENDING_CHANGES
        ? compacted(merge(base, changes), next)
        : new Table(base, indexes, changes, next, traits);
  }

  private Table compacted(List<Row> rows, long next) {
    return new Table(rows, new Lookups(), new TreeMap<>(), next, traits);
  }

  private static List<Row> merge(List<Row> base, NavigableMap<Long, Optional<Row>> changes) {
    List<Row> rows = new ArrayList<>(base.size() + changes.size());
    int copied = 0;
    for (Map.Entry<Long, Optional<Row>> change : changes.entrySet()) {
      int position = position(base, change.getKey());
      int until = position < 0 ? -position - 1 : position;
      rows.addAll(base.subList(copied, until));
      copied = position < 0 ? until : until + 1;
      change.getValue().ifPresent(rows::add);
    }
    rows.addAll(base.subList(copied, base.size()));
    return Collections.unmodifiableList(rows);
  }

  /** As {@link Collections#binarySearch}. */
  private static int position(List<Row> rows, long id) {
    int low = 0;
    int high = rows.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      long found = rows.get(middle).id();
      if (found == id) {
        return middle;
      } else if (found < id) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }
}
