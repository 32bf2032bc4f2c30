package io.github.opa4j.backend.internal.odata;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Relations that the metadata leaves open, and that a user declares. */
final class Relations {
  private Relations() {}

  /**
   * Declares a relation.
   *
   * @param path such as {@code Orders/Items}
   * @param properties each of the source, with the one of the target that equals it
   */
  static Join declare(Transaction transaction, String path, Map<String, String> properties) {
    String[] names = path.split("/", -1);
    if (names.length != 2 || properties.isEmpty()) {
      throw new IllegalArgumentException(
          "A relation needs a set with its navigation, such as Orders/Items, and a pair of properties, not "
              + path + " with " + properties);
    }
    Snapshot snapshot = transaction.snapshot();
    EntitySet set = Lookup.set(snapshot.model(), names[0]);
    Navigation navigation = set.type().navigation(names[1]);
    if (navigation == null) {
      throw new IllegalArgumentException(set.type().noSuchNavigation(names[1]));
    }
    EntitySet target = set.target(navigation);
    List<String> from =
        properties.keySet().stream().map(name -> known(snapshot, set, name)).toList();
    List<String> to =
        properties.values().stream().map(name -> known(snapshot, target, name)).toList();
    Join join = new Join(from, to, !navigation.many() && target.type().keys().containsAll(to));
    transaction.declare(set, navigation, join);
    return join;
  }

  /** A sentence for each navigation between sets with rows that nothing relates. */
  static List<String> unrelated(Snapshot snapshot) {
    List<String> sentences = new ArrayList<>();
    for (EntitySet set : snapshot.model().sets()) {
      for (Navigation navigation : set.type().navigations()) {
        EntitySet target = set.target(navigation);
        if (!snapshot.table(set).rows().isEmpty()
            && !snapshot.table(target).rows().isEmpty()
            && snapshot.relation(set, navigation).isUnrelated()) {
          String result = !snapshot.relation(set, navigation).isUnknown()
              ? "no row"
              : navigation.many() ? "all rows" : "the first row";
          sentences.add(
              ("%s/%s leads to %s of %s, because nothing tells which are related. Name the properties that match in %s, or with relate():"
                      + " {\"%1$s/%2$s\": {\"property of %1$s\": \"property of %4$s\"}}")
                  .formatted(
                      set, navigation.name(), result, target, ServiceDefinition.RELATIONS_FILE));
        }
      }
    }
    return sentences;
  }

  private static String known(Snapshot snapshot, EntitySet set, String property) {
    if (set.type().typeOf(property).isUntyped() && !snapshot.table(set).hasUndeclared(property)) {
      throw new IllegalArgumentException(set.type().noSuchMember(property));
    }
    return property;
  }
}
