package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Adds rows with the entities nested in them: a data file in bulk, or one deep create. */
public final class Inserter {
  private final Transaction transaction;
  private final Faults faults;
  /** Whether nested values update the entity that has their key. In data files, its own file wins. */
  private boolean nestedValuesWin;

  /**
   * A row to add.
   *
   * @param inherited what its parent decides, such as the foreign key
   * @param shared whether it may be an entity that exists already
   */
  record Source(Map<?, ?> raw, Map<String, @Nullable Object> inherited, boolean shared) {}

  /**
   * Rows that are stored, but whose nested entities are not yet.
   *
   * @param rows one for each source
   * @param added those that did not exist before
   */
  private record Flat(EntitySet set, List<Source> sources, List<Row> rows, List<Row> added) {}

  public Inserter(Transaction transaction, Faults faults) {
    this.transaction = transaction;
    this.faults = faults;
  }

  /** Adds a test's rows, and returns them as they are stored. */
  public List<Row> insert(EntitySet set, List<? extends Map<?, ?>> rows) {
    nestedValuesWin = true;
    return add(set, sources(rows));
  }

  /** Adds one row, with values that its parent decides. */
  public Row insert(EntitySet set, Map<?, ?> raw, Map<String, @Nullable Object> inherited) {
    return add(set, List.of(new Source(raw, inherited, false))).get(0);
  }

  /** Adds the rows of several sets before anything nested in them, which may repeat them. */
  public void insertAll(Map<EntitySet, List<? extends Map<?, ?>>> data) {
    List<Flat> flat = new ArrayList<>();
    data.forEach((set, rows) -> flat.add(addFlat(set, sources(rows))));
    flat.forEach(this::addNested);
  }

  private static List<Source> sources(List<? extends Map<?, ?>> rows) {
    return rows.stream().map(raw -> new Source(raw, Map.of(), false)).toList();
  }

  List<Row> add(EntitySet set, List<Source> sources) {
    return addNested(addFlat(set, sources));
  }

  private Flat addFlat(EntitySet set, List<Source> sources) {
    Table table = transaction.snapshot().table(set);
    Set<String> undeclared = new LinkedHashSet<>(table.traits().undeclared());
    RowReader reader = new RowReader(transaction.snapshot().model(), set, faults, undeclared);
    Map<Object, Row> seen = new HashMap<>();
    List<Row> rows = new ArrayList<>(sources.size());
    List<Row> added = new ArrayList<>(sources.size());
    for (Source source : sources) {
      Row row = reader.read(table.nextId() + added.size(), source.raw());
      inherit(row, source.inherited(), undeclared);
      Row existing = source.shared() ? existing(set, seen, row, source.raw()) : null;
      rows.add(existing == null ? row : existing);
      if (existing == null) {
        added.add(row);
      }
    }
    new RowCompleter(set, table, faults, transaction.snapshot().now()).complete(added);
    boolean etags =
        table.traits().etags() || added.stream().anyMatch(row -> row.note(Etags.FROM_DATA) != null);
    Set<String> blank = faults.refuses() ? table.traits().blank() : blank(set, table, added);
    transaction.change(
        set,
        t -> t.put(added).with(new Table.Traits(undeclared, t.traits().inlined(), blank, etags)));

    return new Flat(set, sources, rows, added);
  }

  private List<Row> addNested(Flat flat) {
    EntitySet set = flat.set();
    List<Row> rows = flat.rows();
    Set<Navigation> navigations = new LinkedHashSet<>(set.type().navigations());
    rows.stream().map(Row::type).distinct().forEach(type -> navigations.addAll(type.navigations()));
    NestedRows nested = new NestedRows(transaction, faults, this);
    navigations.forEach(navigation -> nested.add(set, navigation, flat.sources(), rows));
    checkKeys(set, flat.added());
    if (set.hasDrafts()) {
      Drafts.completeFlags(transaction, set, flat.added());
    }
    return rows.stream().map(row -> transaction.latest(set, row)).toList();
  }

  private static Set<String> blank(EntitySet set, Table table, List<Row> added) {
    boolean first = table.rows().isEmpty();
    return set.type().properties().stream()
        .filter(
            property -> first ? !added.isEmpty() : table.traits().blank().contains(property.name()))
        .filter(property -> added.stream().allMatch(row -> row.get(set.type(), property) == null))
        .map(Property::name)
        .collect(Collectors.toSet());
  }

  private void inherit(Row row, Map<String, @Nullable Object> inherited, Set<String> undeclared) {
    inherited.forEach((name, value) -> {
      if (value != null && (faults.refuses() || row.get(name) == null)) {
        row.set(name, requireNonNullElse(Decoder.scalar(row.type().typeOf(name), value), value));
        if (row.undeclared().containsKey(name)) {
          undeclared.add(name);
        }
      }
    });
  }

  /** An export repeats a shared entity under each row that refers to it. */
  private @Nullable Row existing(EntitySet set, Map<Object, Row> seen, Row row, Map<?, ?> raw) {
    List<@Nullable Object> key = row.get(set.type().keys());
    if (key.isEmpty() || key.contains(null)) {
      return null;
    }
    Map<String, @Nullable Object> given = row.toMap();
    given.keySet().retainAll(raw.keySet());
    List<Row> stored = transaction.snapshot().table(set).find(set.type().keys(), key);
    if (!stored.isEmpty()) {
      return nestedValuesWin ? transaction.put(set, stored.get(0).with(given)) : stored.get(0);
    }
    // Other values under the same key are another row, as they are in a file of its own.
    Row earlier = seen.putIfAbsent(Index.keyOf(key), row);
    return earlier != null
            && given.entrySet().stream()
                .allMatch(value -> Values.equal(value.getValue(), earlier.get(value.getKey())))
        ? earlier
        : null;
  }

  private void checkKeys(EntitySet set, List<Row> added) {
    List<String> keys = set.type().keys();
    if (keys.isEmpty() || set.kind() == EntitySet.Kind.HIDDEN) {
      return;
    }
    for (Row row : added) {
      if (transaction.snapshot().table(set).find(keys, row.get(keys)).stream()
              .findFirst()
              .orElse(row)
              .id()
          != row.id()) {
        String key = Percent.decode(Keys.format(row, transaction.snapshot().dialect()));
        if (faults.refuses()) {
          throw new ODataException(409, set.name() + key + " exists already");
        }
        faults.report(set.name(), "the key", "repeats that of an earlier row", key);
      }
    }
  }
}
