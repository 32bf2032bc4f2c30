package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.EntityControl;
import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Budget;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.query.Context;
import io.github.opa4j.backend.internal.odata.query.Options;
import io.github.opa4j.backend.internal.odata.query.Query;
import io.github.opa4j.backend.internal.odata.query.Scope;
import io.github.opa4j.backend.internal.odata.query.Selection;
import io.github.opa4j.backend.internal.odata.store.Etags;
import io.github.opa4j.backend.internal.odata.store.Media;
import io.github.opa4j.backend.internal.odata.store.Relation;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes items as JSON values, with {@code $select} and {@code $expand}. */
final class Projection {
  /** What compiling one expansion costs, in steps of the request's budget. */
  private static final int COMPILE_COST = 2000;

  private final Context context;
  private final Dialect dialect;
  private final Scope scope;
  private final WireFormat format;
  private final String root;
  private final List<List<String>> selected;
  private final Set<String> selectedNames = new HashSet<>();
  private final Map<Navigation, Expanded> expansions = new LinkedHashMap<>();

  private record Expanded(
      Relation relation,
      Query query,
      Projection projection,
      boolean count,
      String suffix,
      int weight) {}

  Projection(Context context, Scope scope, Options options, WireFormat format, String root) {
    this(context, scope, options, format, root, 0);
  }

  private Projection(
      Context context, Scope scope, Options options, WireFormat format, String root, int depth) {
    this.context = context;
    this.dialect = context.dialect();
    this.scope = scope;
    this.format = format;
    this.root = root;
    Selection selection = Selection.of(context, scope, options, depth);
    selected = selection.paths();
    selected.forEach(path -> selectedNames.add(path.get(0)));
    selection.expansions().forEach((navigation, expansion) -> {
      if (scope.set() == null) {
        throw unsupported("the navigation " + navigation.name() + " of a complex type");
      }
      context.budget().spend(COMPILE_COST);
      Relation relation = context.snapshot().relation(scope.set(), navigation);
      Scope related = new Scope(TypeRef.of(navigation.target()), relation.target(), Map.of());
      Query query = new Query(context, related, expansion.options());
      Projection inner =
          new Projection(context, query.scope(), expansion.options(), format, root, depth + 1);
      expansions.put(
          navigation,
          new Expanded(
              relation,
              query,
              inner,
              expansion.options().wantsCount(),
              expansion.suffix(),
              Budget.weightOf(Stream.of(
                      SystemOption.FILTER,
                      SystemOption.ORDERBY,
                      SystemOption.SEARCH,
                      SystemOption.COMPUTE)
                  .mapToInt(
                      name -> String.valueOf(expansion.options().get(name)).length())
                  .sum())));
    });
  }

  @Nullable
  Object write(@Nullable Object item) {
    if (item instanceof Row row) {
      return entity(row);
    }
    if (!(item instanceof Map<?, ?> group) || scope.set() == null) {
      return value(item, scope.type(), selected);
    }
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("@odata.id", null);
    group.forEach((name, value) -> dynamic(json, String.valueOf(name), value));
    return json;
  }

  /** What stands for an entity in {@code $ref} and {@code $links}. */
  Map<String, @Nullable Object> reference(@Nullable Object item) {
    if (!(item instanceof Row row)) {
      throw badRequest("Only entities have references");
    }
    return new LinkedHashMap<>(Map.of(dialect.referenceMember(), url(row)));
  }

  private Map<String, @Nullable Object> entity(Row row) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    StructType type = row.type();
    dialect.describeEntity(json, control(row));
    row.annotations().members().forEach((name, value) -> {
      if (isAnnotationSelected(name)) {
        dialect.annotate(json, name, value);
      }
    });
    for (Property property : type.properties()) {
      String name = property.name();
      if (property.type().primitive() == Primitive.STREAM) {
        Media media = row.media(name);
        if (media != null && isSelected(name)) {
          dialect.annotate(json, name + "@odata.mediaContentType", media.contentType());
        }
      } else if (isSelected(name)
          || (dialect.has(Trait.ALWAYS_SENDS_KEYS) && type.holdsKey(name))) {
        json.put(name, value(row.get(type, property), property.type(), below(selected, name)));
      }
    }
    row.undeclared().forEach((name, value) -> dynamic(json, name, value));
    expansions.forEach((navigation, expanded) -> {
      if (type.navigation(navigation.name()) != null) {
        expand(json, row, navigation, expanded);
      }
    });
    for (Navigation navigation : type.navigations()) {
      if (isSelected(navigation.name()) && !json.containsKey(navigation.name())) {
        dialect.defer(json, navigation.name());
      }
    }
    return json;
  }

  private EntityControl control(Row row) {
    Media media = row.media("");
    String mediaType = media == null ? "application/octet-stream" : media.contentType();
    return new EntityControl(
        () -> url(row),
        row.type().qualifiedName(),
        !row.type().equals(scope.type().struct()),
        Etags.of(context.snapshot(), requireNonNull(scope.set()), row),
        row.type().hasStream() ? mediaType : null,
        row.annotations().metadata());
  }

  private void dynamic(Map<String, @Nullable Object> json, String name, @Nullable Object value) {
    if (isSelected(name)) {
      TypeRef alias = scope.aliases().get(name);
      if (alias != null && alias.primitive().isNumber()) {
        dialect.annotate(json, name + "@odata.type", "#" + alias.primitive().edmName());
      }
      json.put(
          name,
          value(value, alias == null ? memberType(scope.type().struct(), name) : alias, List.of()));
    }
  }

  private void expand(
      Map<String, @Nullable Object> json, Row row, Navigation navigation, Expanded expanded) {
    List<Row> related = expanded.relation().from(row);
    context.budget().spend((related.size() + 1L) * expanded.weight());
    Query.Page page = expanded.query().run(related);
    if (navigation.many() && (expanded.count() || expanded.suffix().equals("$count"))) {
      dialect.annotate(
          json,
          navigation.name() + "@odata.count",
          format.write((long) page.count(), Primitive.INT64));
    }
    if (expanded.suffix().equals("$count")) {
      return;
    }
    context.budget().expand(page.items().size());
    List<@Nullable Object> items = new ArrayList<>();
    Projection inner = expanded.projection();
    page.items()
        .forEach(item ->
            items.add(expanded.suffix().isEmpty() ? inner.write(item) : inner.reference(item)));
    Object many = dialect.nested(items);
    json.put(navigation.name(), navigation.many() ? many : items.isEmpty() ? null : items.get(0));
  }

  private @Nullable Object value(@Nullable Object value, TypeRef type, List<List<String>> paths) {
    StructType struct = type.struct();
    if (value instanceof List<?> items && type.collection()) {
      List<?> json = items.stream()
          .map(item -> value(item, type.asCollection(false), paths))
          .toList();
      return dialect.nested(json);
    }
    Object plain = value instanceof Row row ? row.toMap() : value;
    if (struct == null || !(plain instanceof Map<?, ?> map)) {
      return format.write(plain, type.primitive());
    }
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    dialect.describeComplex(json, struct.qualifiedName());
    map.forEach((key, item) -> {
      String name = String.valueOf(key);
      if (paths.isEmpty() || paths.stream().anyMatch(path -> path.get(0).equals(name))) {
        json.put(name, value(item, memberType(struct, name), below(paths, name)));
      }
    });
    return json;
  }

  private static TypeRef memberType(@Nullable StructType type, String name) {
    Navigation navigation = type == null ? null : type.navigation(name);
    if (navigation != null) {
      return TypeRef.of(navigation.target());
    }
    return type == null ? TypeRef.UNTYPED : type.typeOf(name);
  }

  /** What is selected within a complex property; empty for all of it. */
  private static List<List<String>> below(List<List<String>> paths, String name) {
    List<List<String>> rest = new ArrayList<>(0);
    for (List<String> path : paths) {
      if (path.get(0).equals(name)) {
        if (path.size() == 1 || path.get(1).equals("*")) {
          return List.of();
        }
        rest.add(path.subList(1, path.size()));
      }
    }
    return rest;
  }

  /** An annotation comes with what it annotates. An operation is selected by its name, or by {@code ns.*}. */
  private boolean isAnnotationSelected(String name) {
    if (!name.startsWith("#")) {
      return name.startsWith("@") || isSelected(name.substring(0, name.indexOf('@')));
    }
    String operation = "." + Syntax.unqualified(Syntax.head(name));
    return selected.isEmpty()
        || selectedNames.stream()
            .map(Syntax::head)
            .anyMatch(each -> each.endsWith(operation) || each.endsWith(".*"));
  }

  private boolean isSelected(String name) {
    return selected.isEmpty() || selectedNames.contains(name);
  }

  private String url(Row row) {
    return root + Target.of(requireNonNull(scope.set())).at(row, dialect).url();
  }
}
