package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import java.util.List;
import java.util.function.UnaryOperator;

/** Changes in the making. To roll back is to drop this object. */
public final class Transaction {
  private final Snapshot start;
  private Snapshot current;

  public Transaction(Snapshot start) {
    this.start = start;
    this.current = start;
  }

  /** The data as it was before any change. */
  public Snapshot start() {
    return start;
  }

  /** The data with the changes so far. */
  public Snapshot snapshot() {
    return current;
  }

  /** Stores a row as it is. */
  public Row put(EntitySet set, Row row) {
    change(set, table -> table.put(List.of(row)));
    return row;
  }

  /** Relates the rows of a navigation by these columns, whatever the metadata says. */
  public void declare(EntitySet set, Navigation navigation, Join join) {
    current = current.with(set, navigation, join);
  }

  /** Removes all rows of a set. */
  public void clear(EntitySet set) {
    change(set, Table::cleared);
  }

  /** The current version of a row; the row itself if it is gone or was never stored. */
  public Row latest(EntitySet set, Row row) {
    return requireNonNullElse(current.table(set).byId(row.id()), row);
  }

  void change(EntitySet set, UnaryOperator<Table> change) {
    current = current.with(set, change.apply(current.table(set)));
  }

  void restore(Snapshot snapshot) {
    current = snapshot;
  }
}
