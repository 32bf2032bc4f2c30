package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.model.DraftNames;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Join;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that relate two sets: by constraint, else by the names of the columns. */
final class Joins {
  private static final Pattern NAVIGATION_PREFIX =
      Pattern.compile("^(?:to_|To(?=[A-Z])|to(?=[A-Z])|_+)");
  private static final Pattern TYPE_SUFFIX = Pattern.compile("(?:Type|Set|Collection)$");

  private static final Set<String> LANGUAGE_KEYS = Set.of("Language", "locale");

  private final Snapshot snapshot;

  Joins(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  Join of(EntitySet source, Navigation navigation) {
    EntitySet target = source.target(navigation);
    Navigation back = back(source, navigation);
    Join join = snapshot.declared(source, navigation);
    if (!join.exists()) {
      join = navigation.constraint();
    }
    if (!join.exists() && back != null && isPartner(navigation, back)) {
      join = back.constraint().inverse();
    }
    if (!join.exists() && (!navigation.many() || isTextTable(target))) {
      join = reference(source, navigation);
    }
    if (!join.exists() && back != null && !back.many()) {
      join = (back.constraint().exists() ? back.constraint() : reference(target, back)).inverse();
    }
    if (!join.exists()
        && (navigation.many() || source.owns(navigation))
        && (back == null || !back.many())) {
      join = parentKey(target, source).inverse();
    }
    if (source.hasDrafts() && target.hasDrafts()) {
      join = withoutDraftKeys(join);
    }
    boolean sharesItsKey =
        source.owns(navigation) && source.type().keys().containsAll(join.source());
    return new Join(
        join.source(), join.target(), join.sourceRefers() && !navigation.many() && !sharesItsKey);
  }

  /** The navigation that leads back: the partner, else the only one that could be. */
  static @Nullable Navigation back(EntitySet source, Navigation navigation) {
    EntitySet target = source.target(navigation);
    List<Navigation> candidates = new ArrayList<>();
    for (Navigation other : target.type().navigations()) {
      if (source.type().isA(other.target()) && !DraftNames.isTechnical(other)) {
        if (isPartner(navigation, other)) {
          return other;
        } else if (!other.equals(navigation) && other.partner().isEmpty()) {
          candidates.add(other);
        }
      }
    }
    boolean alone = source.type().navigations().stream()
        .noneMatch(other -> !other.equals(navigation)
            && other.many() == navigation.many()
            && !other.constraint().exists()
            && !DraftNames.isTechnical(other)
            && other.target().equals(navigation.target()));
    return alone && candidates.size() == 1 ? candidates.get(0) : null;
  }

  private static boolean isPartner(Navigation one, Navigation other) {
    return one.partner().equals(other.name()) || other.partner().equals(one.name());
  }

  /** Columns of the source that hold the key of a to-one target. */
  private Join reference(EntitySet source, Navigation navigation) {
    EntitySet target = source.target(navigation);
    String name = NAVIGATION_PREFIX.matcher(navigation.name()).replaceFirst("");
    Join join = firstOf(source, target, List.of(navigation.name(), name));
    if (!join.exists() && keys(target).size() == 1) {
      join = Stream.of(
              source.type().describedBy(navigation),
              name + "ID",
              name + "Code",
              name + "UUID",
              name)
          .map(candidate -> column(source, candidate))
          .filter(Objects::nonNull)
          .map(column -> new Join(List.of(column), keys(target), true))
          .findFirst()
          .orElse(Join.NONE);
    }
    if (!join.exists() && !source.equals(target)) {
      join = firstOf(source, target, List.of(stem(target)));
    }
    if (!join.exists() && !source.equals(target) && !isOwnGenericKey(source, target)) {
      join = firstOf(source, target, List.of(""));
    }
    return join;
  }

  /** Columns of a child that hold the key of its parent. */
  private Join parentKey(EntitySet child, EntitySet parent) {
    Join join = firstOf(child, parent, List.of("up_", "Parent"));
    if (!join.exists() && !child.equals(parent)) {
      join = firstOf(child, parent, List.of(stem(parent), parent.name()));
    }
    if (!join.exists() && !child.equals(parent) && !isOwnGenericKey(child, parent)) {
      join = firstOf(child, parent, List.of(""));
    }
    if (!join.exists()
        && parent.businessKeys().size() == 1
        && column(child, "ParentUUID") != null) {
      join = new Join(
          List.of(requireNonNull(column(child, "ParentUUID"))), parent.businessKeys(), true);
    }
    return join;
  }

  /** Two types that are both keyed by "ID" are not related by it. */
  private static boolean isOwnGenericKey(EntitySet holder, EntitySet keyed) {
    return holder.businessKeys().size() == 1
        && holder.businessKeys().equals(keyed.businessKeys())
        && holder.businessKeys().get(0).matches("(?i)u?u?id|guid|key|code|name");
  }

  /** The first prefix with which the holder has a column for each key of the other set. */
  private Join firstOf(EntitySet holder, EntitySet keyed, List<String> prefixes) {
    List<String> keys = keys(keyed);
    for (String prefix : prefixes) {
      List<String> columns = new ArrayList<>();
      for (String key : keys) {
        String column = column(holder, prefix + "_" + key);
        column = column == null ? column(holder, prefix + key) : column;
        if (column != null) {
          columns.add(column);
        }
      }
      if (!keys.isEmpty() && columns.size() == keys.size()) {
        return new Join(columns, keys, true);
      }
    }
    return Join.NONE;
  }

  private @Nullable String column(EntitySet set, String name) {
    for (Property property : set.type().properties()) {
      if (property.name().equalsIgnoreCase(name) && property.type().isScalar()) {
        return property.name();
      }
    }
    return snapshot.table(set).traits().undeclared().stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElse(null);
  }

  /** The keys that others refer to: they do not know in which language a text is wanted. */
  private static List<String> keys(EntitySet set) {
    List<String> keys = set.businessKeys();
    return keys.size() < 2
        ? keys
        : keys.stream().filter(key -> !LANGUAGE_KEYS.contains(key)).toList();
  }

  private static boolean isTextTable(EntitySet set) {
    return set.type().name().contains("Text")
        && keys(set).size() < set.businessKeys().size();
  }

  private static String stem(EntitySet set) {
    return TYPE_SUFFIX.matcher(set.type().name()).replaceFirst("");
  }

  /** Drafts pair up with drafts by their state, whatever the constraint says. */
  private static Join withoutDraftKeys(Join join) {
    List<String> source = new ArrayList<>();
    List<String> target = new ArrayList<>();
    for (int i = 0; i < join.source().size(); i++) {
      if (!DraftNames.isDraftKey(join.source().get(i))) {
        source.add(join.source().get(i));
        target.add(join.target().get(i));
      }
    }
    return source.isEmpty() ? join : new Join(source, target, join.sourceRefers());
  }
}
