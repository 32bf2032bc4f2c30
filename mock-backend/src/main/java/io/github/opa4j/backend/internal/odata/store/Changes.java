package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.value.Percent;
import java.util.List;

/** Applies what has been done to a copy of the data to the data as it is by now. */
public final class Changes {
  private Changes() {}

  /** Of two changes to one row, this one wins. A new key that is taken by now is a 409. */
  public static Snapshot carryOver(Snapshot start, Snapshot changed, Transaction transaction) {
    for (EntitySet set : start.model().sets()) {
      Table before = start.table(set);
      Table after = changed.table(set);
      if (before.equals(transaction.snapshot().table(set))) {
        transaction.change(set, table -> after);
      } else if (!before.equals(after)) {
        before.rows().stream()
            .filter(row -> after.byId(row.id()) == null)
            .forEach(row -> transaction.change(set, table -> table.remove(row)));
        after.rows().stream()
            .filter(row -> !row.equals(before.byId(row.id())))
            .forEach(row -> transaction.put(
                set,
                before.byId(row.id()) == null ? added(transaction.snapshot(), set, row) : row));
      }
    }
    return transaction.snapshot();
  }

  private static Row added(Snapshot snapshot, EntitySet set, Row row) {
    List<String> keys = set.type().keys();
    if (set.kind() == EntitySet.Kind.SET
        && !snapshot.table(set).find(keys, row.get(keys)).isEmpty()) {
      throw new ODataException(
          409,
          set.name() + Percent.decode(Keys.format(row, snapshot.dialect())) + " exists already");
    }
    return row.copy(Math.max(row.id(), snapshot.table(set).nextId()));
  }
}
