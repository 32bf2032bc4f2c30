package io.github.opa4j.backend.internal.odata.store;

import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/** Makes up rows that fit the metadata and refer to one another. */
public final class RowGenerator {
  private static final int CHILDREN_PER_PARENT = 3;
  private static final int BYTES_PER_VALUE = 64;
  /** A foreign key may be copied from another one, through this many sets. */
  private static final int KEY_CHAIN = 4;

  private final Transaction transaction;
  private final Map<EntitySet, List<Row>> generated = new LinkedHashMap<>();

  private RowGenerator(Snapshot snapshot) {
    this.transaction = new Transaction(snapshot);
  }

  /** The snapshot with rows in the given sets. The same seed gives the same rows. */
  public static Snapshot fill(Snapshot snapshot, List<EntitySet> sets, int count, long seed) {
    requireRoom(sets, count);
    RowGenerator generator = new RowGenerator(snapshot);
    for (EntitySet set : sets) {
      if (!set.type().name().contains(DraftNames.ADMINISTRATIVE_DATA)) {
        generator.generate(set, set.kind() == EntitySet.Kind.SINGLETON ? 1 : count, seed);
      }
    }
    return generator.finish(snapshot);
  }

  /** A heap that runs out takes minutes to say so. */
  private static void requireRoom(List<EntitySet> sets, int count) {
    long bytesPerNumber = sets.stream()
        .filter(set -> set.kind() != EntitySet.Kind.SINGLETON)
        .mapToLong(set -> BYTES_PER_VALUE
            * (2L + set.type().properties().size() + set.type().navigations().size()))
        .sum();
    if (bytesPerNumber > 0 && count > Limits.generatedBytes() / bytesPerNumber) {
      throw new IllegalArgumentException(
          ("%d rows for each of %d entity sets do not fit into half of the JVM's heap, which is the limit."
                  + " Generate at most %d, or raise -Xmx")
              .formatted(count, sets.size(), Limits.generatedBytes() / bytesPerNumber));
    }
  }

  private void generate(EntitySet set, int count, long seed) {
    ValueGenerator values = new ValueGenerator(new Random(seed * 31 + set.name().hashCode()));
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Row row = new Row(transaction.snapshot().table(set).nextId() + i, set.type());
      for (Property property : set.type().properties()) {
        String name = property.name();
        if (set.hasDrafts()
            && (DraftNames.isFlag(name)
                || (DraftNames.isDraftKey(name) && !set.businessKeys().contains(name)))) {
          row.set(name, DraftNames.isFlag(name) ? name.equals(DraftNames.IS_ACTIVE) : Guid.ZERO);
        } else {
          row.set(name, values.next(property, i + 1, set.type().holdsKey(name)));
        }
      }
      rows.add(row);
    }
    generated.put(set, rows);
  }

  private Snapshot finish(Snapshot before) {
    Map<List<Object>, Relation> relations = new LinkedHashMap<>();
    for (EntitySet set : before.model().sets()) {
      set.type().navigations().stream()
          .filter(navigation -> !DraftNames.isTechnical(navigation))
          .forEach(navigation ->
              relations.put(List.of(set, navigation), before.relation(set, navigation)));
    }
    for (int pass = 0; pass < KEY_CHAIN; pass++) {
      relations.forEach((key, relation) -> {
        EntitySet set = (EntitySet) key.get(0);
        if (relation.join().sourceRefers()) {
          refer(set, relation.target(), relation.join());
        } else {
          refer(relation.target(), set, relation.join().inverse());
        }
      });
    }
    generated.forEach((set, rows) -> {
      Set<Object> seen = new HashSet<>();
      rows.removeIf(
          row -> !set.type().keys().isEmpty() && !seen.add(Link.to(row).key()));
    });
    relations.forEach((key, relation) -> {
      if (!relation.join().exists()) {
        link((EntitySet) key.get(0), (Navigation) key.get(1));
      }
    });
    generated.forEach(
        (set, rows) -> transaction.change(set, table -> table.cleared().put(rows)));
    return transaction.snapshot();
  }

  private void refer(EntitySet holder, EntitySet principal, Join join) {
    List<Row> rows = generated.getOrDefault(holder, List.of());
    List<Row> targets = rowsOf(principal);
    boolean oneToOne = join.source().containsAll(holder.businessKeys());
    for (int i = 0; i < rows.size() && !targets.isEmpty(); i++) {
      // In a tree, the first row is the root, and parents come before their children.
      boolean tree = holder.equals(principal) && !oneToOne;
      Row target = targets.get(
          (oneToOne ? i : (tree ? Math.max(0, i - 1) : i) / CHILDREN_PER_PARENT) % targets.size());
      for (int c = 0; c < join.source().size(); c++) {
        String column = join.source().get(c);
        Object value = target.get(join.target().get(c));
        if (tree && holder.type().keys().contains(column)) {
          continue;
        }
        TypeRef type = holder.type().typeOf(column);
        Property property = holder.type().property(column);
        Object nothing = property == null || property.nullable()
            ? null
            : type.initialValue(transaction.snapshot().now());
        Object copy = value == null || (tree && i == 0) ? nothing : Decoder.scalar(type, value);
        // A column that cannot hold the other's key keeps its own value.
        if (Objects.equals(copy, type.facets().fit(copy)) && (copy != null || nothing == null)) {
          rows.get(i).set(column, copy);
        }
      }
    }
  }

  private void link(EntitySet set, Navigation navigation) {
    List<Row> rows = generated.getOrDefault(set, List.of());
    List<Row> targets = rowsOf(set.target(navigation));
    for (int i = 0; i < rows.size() && !targets.isEmpty(); i++) {
      int first = navigation.many()
          ? i * CHILDREN_PER_PARENT
          : set.owns(navigation) ? i : i / CHILDREN_PER_PARENT % targets.size();
      int end = first + (navigation.many() ? CHILDREN_PER_PARENT : 1);
      List<Row> related =
          targets.subList(Math.min(first, targets.size()), Math.min(end, targets.size()));
      rows.set(
          i,
          rows.get(i)
              .withLinks(navigation.name(), related.stream().map(Link::to).toList()));
    }
  }

  private List<Row> rowsOf(EntitySet set) {
    return generated.getOrDefault(set, transaction.snapshot().table(set).rows());
  }
}
