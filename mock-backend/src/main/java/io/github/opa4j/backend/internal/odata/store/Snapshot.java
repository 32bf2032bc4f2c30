package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Model;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import java.time.InstantSource;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All data of a service at one moment. Immutable, so reading needs no lock. */
public final class Snapshot {
  private final Model model;
  private final Table[] tables;

  /** The relations that a user has declared, by set and navigation. */
  private final Map<List<Object>, Join> declared;

  private final InstantSource clock;

  private Snapshot(
      Model model, Table[] tables, Map<List<Object>, Join> declared, InstantSource clock) {
    this.clock = clock;
    this.declared = declared;
    this.model = model;
    this.tables = tables;
  }

  /** No rows, but for the one that each singleton must have. */
  public static Snapshot empty(Model model) {
    Table[] tables = new Table[model.sets().size()];
    Arrays.setAll(tables, index -> new Table());
    Transaction transaction =
        new Transaction(new Snapshot(model, tables, Map.of(), InstantSource.system()));
    for (EntitySet set : model.sets()) {
      if (set.kind() == EntitySet.Kind.SINGLETON) {
        new Inserter(transaction, new Warnings()).insert(set, List.of(Map.of()));
      }
    }
    return transaction.snapshot();
  }

  public Model model() {
    return model;
  }

  /** The same data, whose changes are stamped by another clock. */
  public Snapshot with(InstantSource other) {
    return new Snapshot(model, tables, declared, other);
  }

  /** The service's present time, in whole milliseconds. */
  public OffsetDateTime now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC);
  }

  public Dialect dialect() {
    return model.dialect();
  }

  public Table table(EntitySet set) {
    return tables[set.index()];
  }

  /** The first row with these key values, or null. */
  public @Nullable Row byKey(EntitySet set, Map<String, ?> key) {
    List<@Nullable Object> values = new ArrayList<>();
    set.type().keys().forEach(name -> values.add(key.get(name)));
    List<Row> found = table(set).find(set.type().keys(), values);
    return found.isEmpty() ? null : found.get(0);
  }

  public Relation relation(EntitySet source, Navigation navigation) {
    return new Relation(this, source, navigation);
  }

  Snapshot with(EntitySet set, Table table) {
    Table[] changed = tables.clone();
    changed[set.index()] = table;
    return new Snapshot(model, changed, declared, clock);
  }

  Snapshot with(EntitySet set, Navigation navigation, Join join) {
    Map<List<Object>, Join> more = new HashMap<>(declared);
    more.put(List.of(set, navigation), join);
    return new Snapshot(model, tables, more, clock);
  }

  /** What a user has declared for a navigation, or else for the one that leads back. */
  Join declared(EntitySet set, Navigation navigation) {
    Navigation back = declared.isEmpty() ? null : Joins.back(set, navigation);
    Join reverse =
        back == null ? null : declared.get(List.<Object>of(set.target(navigation), back));
    return declared.getOrDefault(
        List.<Object>of(set, navigation), reverse == null ? Join.NONE : reverse.inverse());
  }
}
