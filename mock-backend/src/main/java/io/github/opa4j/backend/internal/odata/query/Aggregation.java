package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Numbers;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles {@code groupby} and {@code aggregate}. What they yield are maps, not entities. */
final class Aggregation {
  private static final Pattern WITH = Pattern.compile("(?s)(.*\\S)\\s+with\\s+(\\S+)");
  private static final Map<String, String> METHODS =
      Map.of("avg", "average", "count_distinct", "countdistinct");

  private final Context context;
  private final Scope scope;

  Aggregation(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
  }

  /**
   * V2 analytics: selecting some dimensions of an analytical type sums its measures up by them. Null
   * if that does not apply.
   */
  static @Nullable Step ofSelected(Context context, Scope scope, Options options) {
    StructType type = scope.type().struct();
    String select = options.get(SystemOption.SELECT);
    if (type == null || !type.isAnalytical() || select == null) {
      return null;
    }
    List<String> names = Syntax.split(select, ',');
    if (names.contains("*") || names.containsAll(type.keys())) {
      return null;
    }
    Map<Boolean, List<String>> isMeasure = type.properties().stream()
        .filter(property -> names.contains(property.name()))
        .collect(Collectors.partitioningBy(
            property -> !property.aggregation().isEmpty(),
            Collectors.mapping(Property::name, Collectors.toList())));
    Aggregation aggregation = new Aggregation(context, scope);
    List<String> dimensions = requireNonNull(isMeasure.get(false));
    Step groups =
        aggregation.groupBy(dimensions, aggregation.aggregate(requireNonNull(isMeasure.get(true))));
    return new Step(
        items -> groups.apply(items).stream()
            .map(group -> withKey(type, dimensions, group))
            .toList(),
        scope);
  }

  /** UI5 caches entities by key, so each total needs one that no other total has. */
  private static Row withKey(StructType type, List<String> dimensions, Object group) {
    Map<String, @Nullable Object> values = merged(group, Map.of());
    Guid identity = Guid.derivedFrom(
        dimensions.stream().map(name -> name + "=" + values.get(name)).toList().toString());
    type.keys().stream()
        .filter(key -> !values.containsKey(key))
        .forEach(key -> values.put(key, type.typeOf(key).facets().fit(identity.toString())));
    return Row.detached(type, values);
  }

  static Map<String, @Nullable Object> merged(Object group, Map<?, ?> more) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Map<?, ?> map : List.of((Map<?, ?>) group, more)) {
      map.forEach((name, value) -> values.put(String.valueOf(name), value));
    }
    return values;
  }

  Step groupBy(List<String> paths, @Nullable Step inner) {
    List<Term> terms = paths.stream()
        .map(path -> new Members(context, scope).path(Syntax.split(path, '/')))
        .toList();
    if (scope.type().struct() == null
        || terms.stream().anyMatch(term -> term.type().collection())) {
      throw badRequest(
          "groupby needs single properties of entities, not " + String.join(",", paths));
    }
    return new Step(
        items -> {
          Map<List<String>, List<Object>> groups = new LinkedHashMap<>();
          for (Object item : items) {
            groups
                .computeIfAbsent(
                    terms.stream().map(term -> Values.identity(term.on(item))).toList(),
                    key -> new ArrayList<>())
                .add(item);
          }
          List<Object> result = new ArrayList<>();
          for (List<Object> group : groups.values()) {
            Map<String, @Nullable Object> key = Map.of();
            for (int i = 0; i < paths.size(); i++) {
              key = Row.nested(key, paths.get(i), terms.get(i).on(group.get(0)));
            }
            for (Object item : inner == null ? List.of(Map.of()) : inner.apply(group)) {
              result.add(item instanceof Map<?, ?> values ? merged(key, values) : item);
            }
          }
          return result;
        },
        inner == null ? scope : inner.scope());
  }

  Step aggregate(List<String> expressions) {
    Map<String, Term> totals = new LinkedHashMap<>();
    Map<String, TypeRef> types = new LinkedHashMap<>();
    for (String expression : expressions) {
      Matcher aliased = Transformations.aliased(expression);
      String name = aliased == null ? expression : aliased.group(2);
      Term total = total(aliased == null ? expression : aliased.group(1), aliased != null);
      totals.put(name, total);
      if (aliased != null) {
        types.put(name, total.type());
      }
    }
    return new Step(
        items -> {
          Map<String, @Nullable Object> values = new LinkedHashMap<>();
          totals.forEach((name, total) -> values.put(name, total.on(items)));
          return List.of(values);
        },
        scope.with(types));
  }

  /** A term over a whole list of items. */
  Term total(String expression, boolean aliased) {
    if (expression.matches("(?s).*\\sfrom\\s.*")) {
      throw unsupported("'from' in aggregate");
    } else if (scope.type().struct() == null) {
      throw badRequest("aggregate needs entities, not " + scope.type());
    }
    Matcher with = WITH.matcher(expression);
    if (with.matches() && aliased) {
      return total(with.group(1), with.group(2));
    } else if (expression.equals("$count") && aliased) {
      return Term.of(Primitive.DECIMAL, items -> BigDecimal.valueOf(((List<?>) items).size()));
    } else if (expression.endsWith("/$count") && aliased) {
      return total(expression, "sum");
    } else if (!expression.matches("[\\p{L}\\p{N}_]+")) {
      throw badRequest(
          "aggregate needs 'expression with method as Name', not " + Errors.quote(expression));
    }
    // A custom aggregate: a measure adds up as it declares, and a unit stays if it is the same
    // throughout.
    Property property = scope.type().struct().property(expression);
    String declared = property == null ? "" : property.aggregation();
    TypeRef type = new Compiler(context, scope).compile(expression).type();
    boolean number = type.primitive().isNumber() || type.isUntyped();
    return total(
        expression,
        !number ? "" : declared.isEmpty() ? "sum" : METHODS.getOrDefault(declared, declared));
  }

  private Term total(String expression, String method) {
    Term term = elements(expression);
    Function<Object, Stream<Object>> values = items -> ((List<?>) items)
        .stream()
            .map(term::on)
            .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
            .filter(Objects::nonNull)
            .map(Object.class::cast);
    Term.Evaluator sum =
        items -> numbers(values.apply(items)).reduce(Arithmetic::add).orElse(null);
    Primitive type = term.type().primitive();
    if (!method.equals("countdistinct")) {
      term.require(
          t -> t.isNumber() || !method.matches("sum|average"),
          "a number",
          method.isEmpty() ? "aggregate" : method);
    }
    return switch (method) {
      case "sum" -> Term.of(type.isInteger() ? Primitive.INT64 : type, sum);
      case "average" ->
        Term.of(
            type.isInteger() ? Primitive.DECIMAL : type,
            items -> sum.on(items) instanceof Number total
                ? Arithmetic.divide(total, numbers(values.apply(items)).count())
                : null);
      case "min" ->
        Term.of(type, items -> values.apply(items).min(Values::order).orElse(null));
      case "max" ->
        Term.of(type, items -> values.apply(items).max(Values::order).orElse(null));
      case "countdistinct" ->
        Term.of(
            Primitive.DECIMAL,
            items -> BigDecimal.valueOf(
                values.apply(items).map(Values::identity).distinct().count()));
      case "" ->
        Term.of(
            type,
            items -> values.apply(items).distinct().count() == 1
                ? values.apply(items).findFirst().orElseThrow()
                : null);
      default -> throw unsupported("the aggregation method " + Errors.quote(method));
    };
  }

  /** A term that yields a list where the path leads through a collection, as in Items/Price. */
  private Term elements(String expression) {
    Members members = new Members(context, scope);
    if (context.parse(expression) instanceof Expression.Member member
        && members.collectionWithin(member.path()) > 0) {
      List<String> path = member.path();
      int length = members.collectionWithin(path);
      Term collection = members.path(path.subList(0, length));
      Term rest = new Members(
              context, new Scope(collection.type().asCollection(false), collection.set(), Map.of()))
          .path(path.subList(length, path.size()));
      return new Term(
          item -> collection.on(item) instanceof List<?> items
              ? items.stream().map(rest::on).toList()
              : null,
          rest.type(),
          null);
    }
    return new Compiler(context, scope).compile(expression);
  }

  private static Stream<Number> numbers(Stream<Object> values) {
    return values
        .map(value -> value instanceof Number number ? number : Numbers.decimal(value))
        .filter(Objects::nonNull);
  }
}
