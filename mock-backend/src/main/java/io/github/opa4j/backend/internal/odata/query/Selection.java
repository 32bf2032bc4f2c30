package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * {@code $select} and {@code $expand} for one level, in one form for both versions.
 *
 * @param paths the selected paths; empty if everything is selected
 * @param expansions the options of each expanded navigation
 */
public record Selection(List<List<String>> paths, Map<Navigation, Selection.Expansion> expansions) {
  /**
   * How a navigation is expanded.
   *
   * @param suffix {@code $ref}, {@code $count} or an empty string
   */
  public record Expansion(Options options, String suffix) {}

  /**
   * Reads and checks the options.
   *
   * @param depth how many expansions lead here
   */
  public static Selection of(Context context, Scope scope, Options options, int depth) {
    StructType type = scope.type().struct();
    if (type == null) {
      if (options.get(SystemOption.SELECT) != null || options.get(SystemOption.EXPAND) != null) {
        throw badRequest(
            "$select and $expand need entities or complex values, not " + scope.type());
      }
      return new Selection(List.of(), Map.of());
    }
    boolean byPaths = context.dialect().has(Trait.EXPANDS_BY_PATHS);
    List<List<String>> paths = new ArrayList<>();
    for (String item : items(options, SystemOption.SELECT)) {
      if (!byPaths && item.contains("(") && !Syntax.head(item).contains(".")) {
        throw unsupported("query options within $select");
      }
      paths.add(checked(context, scope, Syntax.split(item, '/')));
    }
    Map<Navigation, Expansion> expansions = new LinkedHashMap<>();
    List<String> items = items(options, SystemOption.EXPAND);
    if (!items.isEmpty() && depth >= Limits.EXPAND_DEPTH) {
      throw badRequest(
          "$expand is nested deeper than the limit of " + Limits.EXPAND_DEPTH + " levels");
    }
    for (String item : items) {
      if (byPaths) {
        expandPath(context, type, Syntax.split(item, '/'), paths, expansions);
      } else {
        expandNested(context, type, item, depth, expansions);
      }
    }
    if (paths.isEmpty() || paths.contains(List.of("*"))) {
      return new Selection(List.of(), expansions);
    } else if (byPaths) {
      expansions
          .keySet()
          .removeIf(navigation ->
              paths.stream().noneMatch(path -> path.get(0).equals(navigation.name())));
    }
    return new Selection(paths, expansions);
  }

  private static List<String> items(Options options, SystemOption option) {
    String text = options.get(option);
    return text == null
        ? List.of()
        : Syntax.split(Syntax.closed(text), ',').stream()
            .filter(item -> !item.isEmpty())
            .toList();
  }

  /** The path without its type cast. Operations may be selected too, and are passed over. */
  private static List<String> checked(Context context, Scope scope, List<String> path) {
    String first = path.get(0);
    boolean cast = first.contains(".") && path.size() > 1;
    if (first.equals("*") || (first.contains(".") && !cast)) {
      return path;
    }
    int end = path.get(path.size() - 1).equals("*") ? path.size() - 1 : path.size();
    StructType type = requireNonNull(scope.type().struct());
    new Members(context, scope).path(path.subList(0, type.navigation(first) == null ? end : 1));
    return cast ? path.subList(1, path.size()) : path;
  }

  private static void expandPath(
      Context context,
      StructType type,
      List<String> path,
      List<List<String>> selected,
      Map<Navigation, Expansion> expansions) {
    if (path.get(0).contains("(")) {
      throw badRequest("OData V2 has no options within $expand; write paths such as Items/Product");
    }
    Navigation navigation = navigation(context, type, path.get(0));
    Expansion earlier = expansions.get(navigation);
    Options options = earlier == null ? Options.NONE : earlier.options();
    if (path.size() > 1) {
      options = options.with(
          SystemOption.EXPAND,
          requireNonNullElse(options.get(SystemOption.EXPAND), "") + "," + rest(path));
    }
    String select = selected.stream()
        .filter(other -> other.get(0).equals(navigation.name()))
        .map(other -> other.size() == 1 ? "*" : rest(other))
        .collect(Collectors.joining(","));
    expansions.put(navigation, new Expansion(options.with(SystemOption.SELECT, select), ""));
  }

  private static void expandNested(
      Context context,
      StructType type,
      String item,
      int depth,
      Map<Navigation, Expansion> expansions) {
    List<String> path = new ArrayList<>(Syntax.split(Syntax.head(item), '/'));
    String suffix = path.size() > 1 && path.get(path.size() - 1).matches("\\$ref|\\$count")
        ? path.remove(path.size() - 1)
        : "";
    Options options =
        Options.nested(requireNonNullElse(Syntax.arguments(item), "")).checked(context.dialect());
    if (item.replaceAll("'[^']*+'", "").contains("$it")) {
      throw unsupported("$it within $expand");
    }
    StructType cast = path.size() > 1 && path.get(0).contains(".")
        ? context.snapshot().model().type(path.remove(0))
        : null;
    StructType owner = cast != null && cast.isA(type) ? cast : type;
    if (path.equals(List.of("*"))) {
      if (options.get(SystemOption.LEVELS) != null) {
        throw unsupported("$levels with $expand=*");
      }
      owner
          .navigations()
          .forEach(navigation ->
              expansions.putIfAbsent(navigation, new Expansion(Options.NONE, suffix)));
      return;
    }
    Navigation navigation = navigation(context, owner, path.get(0));
    if (path.size() > 1) {
      throw path.get(1).contains(".")
          ? unsupported("a type cast after a navigation in $expand")
          : badRequest(
              "V4 nests expansions: write " + path.get(0) + "($expand=" + path.get(1) + ")");
    }
    long levels = "max".equals(options.get(SystemOption.LEVELS))
        ? Limits.EXPAND_DEPTH - depth
        : options.number(SystemOption.LEVELS, 1);
    if (levels > 1 && navigation.target().navigation(navigation.name()) != null) {
      String again = navigation.name()
          + options
              .with(SystemOption.LEVELS, String.valueOf(levels - 1))
              .values()
              .entrySet()
              .stream()
              .map(option -> option.getKey() + "=" + option.getValue())
              .collect(Collectors.joining(";", "(", ")"));
      options = options.with(
          SystemOption.EXPAND,
          requireNonNullElse(options.get(SystemOption.EXPAND), "") + "," + again);
    }
    expansions.put(navigation, new Expansion(options, suffix));
  }

  private static Navigation navigation(Context context, StructType type, String name) {
    Navigation navigation = type.navigation(name);
    if (navigation != null) {
      return navigation;
    }
    TypeRef property = type.typeOf(name);
    if (!context.dialect().has(Trait.EXPANDS_BY_PATHS)
        && (property.struct() != null || property.primitive() == Primitive.STREAM)) {
      throw unsupported("$expand of the complex or stream property " + name);
    }
    throw badRequest(type.noSuchNavigation(name));
  }

  private static String rest(List<String> path) {
    return String.join("/", path.subList(1, path.size()));
  }
}
