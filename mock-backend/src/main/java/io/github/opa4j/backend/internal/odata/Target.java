package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.notFound;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.store.Keys;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.store.Snapshot;
import io.github.opa4j.backend.internal.odata.value.Percent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entities that a path leads to in the data.
 *
 * @param rows one or none, unless {@code many}
 * @param url their canonical URL, relative to the service root
 * @param parent the entity that they were reached from, by {@code navigation}
 * @param property the path of a property within the entity, or an empty string
 */
record Target(
    EntitySet set,
    List<Row> rows,
    boolean many,
    String url,
    @Nullable Target parent,
    @Nullable Navigation navigation,
    String property) {

  /** Follows a path. Only its last navigation may lead to nothing. */
  static Target resolve(Snapshot snapshot, List<Segment> segments, References references) {
    Target target = start(snapshot, segments, references);
    for (Segment segment : segments.subList(1, segments.size())) {
      target = target.step(snapshot, segment);
    }
    return target;
  }

  static Target of(EntitySet set) {
    return new Target(set, List.of(), true, Percent.encode(set.name()), null, null, "");
  }

  private static Target start(Snapshot snapshot, List<Segment> segments, References references) {
    if (segments.get(0) instanceof Segment.Reference reference) {
      Target earlier = references.get(reference.contentId());
      Row row = earlier.row().id() < 0
          ? earlier.row()
          : snapshot.table(earlier.set).byId(earlier.row().id());
      return earlier.with(row == null ? List.of() : List.of(row), false);
    }
    EntitySet set = ((Segment.Root) segments.get(0)).set();
    if (segments.size() > 1 && segments.get(1) instanceof Segment.Key key) {
      Row row = snapshot.byKey(set, key.values());
      return of(set).with(row == null ? List.of() : List.of(row), true);
    }
    return of(set).with(snapshot.table(set).rows(), set.kind() == EntitySet.Kind.SET);
  }

  /** The last name in the property's path. */
  String propertyName() {
    return property.substring(property.lastIndexOf('/') + 1);
  }

  /** The one entity; 404 if there is none. */
  Row row() {
    if (rows.isEmpty()) {
      throw notFound("There is no entity at " + Percent.decode(url));
    }
    return rows.get(0);
  }

  /** One of these entities, or a new one beside them. */
  Target at(Row row, Dialect dialect) {
    String home = Percent.encode(set.name());
    boolean keyed = set.kind() != EntitySet.Kind.SINGLETON;
    if (set.kind() == EntitySet.Kind.HIDDEN && parent != null && navigation != null) {
      home = parent.url + "/" + Percent.encode(navigation.name());
      keyed = navigation.many();
    }
    return new Target(
        set,
        List.of(row),
        false,
        home + (keyed ? Keys.format(row, dialect) : ""),
        parent,
        navigation,
        property);
  }

  private Target with(List<Row> others, boolean several) {
    return new Target(set, others, several, url, parent, navigation, property);
  }

  private Target step(Snapshot snapshot, Segment segment) {
    Dialect dialect = snapshot.dialect();
    if (segment instanceof Segment.Key key) {
      Row asked = Row.detached(set.type(), key.values());
      Row found = rows.stream()
          .filter(row -> Keys.matches(row, key.values()))
          .findFirst()
          .orElse(null);
      if (found == null && !set.type().isParameters()) {
        throw notFound(
            "There is no entity at " + Percent.decode(url + Keys.format(asked, dialect)));
      }
      return at(found == null ? asked : found, dialect);
    } else if (segment instanceof Segment.Cast cast) {
      Target narrowed =
          with(rows.stream().filter(row -> row.type().isA(cast.type())).toList(), many);
      return many ? narrowed : narrowed.at(narrowed.row(), dialect);
    } else if (segment instanceof Segment.Field field) {
      return new Target(
          set,
          List.of(row()),
          false,
          url,
          parent,
          navigation,
          property.isEmpty() ? field.name() : property + "/" + field.name());
    }
    Navigation next = ((Segment.Follow) segment).navigation();
    List<Row> related = snapshot.relation(set, next).from(row());
    Target target = new Target(
        set.target(next),
        related,
        next.many(),
        url + "/" + Percent.encode(next.name()),
        this,
        next,
        "");
    return next.many() || related.isEmpty() ? target : target.at(related.get(0), dialect);
  }
}
