package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.error.Budget;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles {@code $apply}. */
final class Transformations {
  private static final Pattern ALIASED =
      Pattern.compile("(?s)(.*\\S)\\s+as\\s+([\\p{L}_][\\p{L}\\p{N}_]*)");
  private static final Set<String> UNSUPPORTED = Set.of(
      "topsum",
      "bottomsum",
      "toppercent",
      "bottompercent",
      "expand",
      "nest",
      "addnested",
      "join",
      "outerjoin",
      "traverse");

  private final Context context;
  private int depth;

  Transformations(Context context) {
    this.context = context;
  }

  /** A sequence such as {@code filter(...)/groupby(...)}. */
  Step compile(String text, Scope input) {
    if (++depth > Limits.EXPRESSION_DEPTH) {
      throw badRequest(
          "$apply is nested deeper than the limit of " + Limits.EXPRESSION_DEPTH + " levels");
    }
    List<Step> steps = new ArrayList<>();
    Scope scope = input;
    for (String transformation : Syntax.split(Syntax.closed(text), '/')) {
      Step step = one(
          Syntax.head(transformation),
          requireNonNullElse(Syntax.arguments(transformation), ""),
          scope);
      steps.add(step);
      scope = step.scope();
    }
    depth--;
    return new Step(
        source -> {
          List<?> items = source;
          for (Step step : steps) {
            context
                .budget()
                .spend((long) items.size() * Budget.weightOf(text.length() / steps.size()));
            items = step.apply(items);
          }
          return items;
        },
        scope);
  }

  /** The two sides of {@code expression as Alias}, or null. */
  static @Nullable Matcher aliased(String text) {
    Matcher aliased = ALIASED.matcher(text);
    return aliased.matches() ? aliased : null;
  }

  static Step compute(Context context, String text, Scope scope) {
    Map<String, Term> terms = new LinkedHashMap<>();
    Map<String, TypeRef> types = new LinkedHashMap<>();
    for (String item : Syntax.split(text, ',')) {
      Matcher aliased = aliased(item);
      if (aliased == null || scope.type().struct() == null) {
        throw badRequest(
            "compute needs entities and 'expression as Name', not " + Errors.quote(item));
      }
      Term term = new Compiler(context, scope)
          .compile(aliased.group(1))
          .require(type -> true, "a primitive value", "compute");
      terms.put(aliased.group(2), term);
      types.put(aliased.group(2), term.type());
    }
    return new Step(
        items -> items.stream()
            .filter(Objects::nonNull)
            .map(item -> {
              Map<String, @Nullable Object> values = new LinkedHashMap<>();
              terms.forEach((alias, term) -> values.put(alias, term.on(item)));
              return item instanceof Row row ? row.with(values) : Aggregation.merged(item, values);
            })
            .toList(),
        scope.with(types));
  }

  private Step one(String name, String arguments, Scope scope) {
    return switch (name) {
      case "identity" -> new Step(items -> items, scope);
      case "filter" -> new Compiler(context, scope).filter(arguments);
      case "search" -> Step.keeping(Search.compile(arguments), scope);
      case "compute" -> compute(context, arguments, scope);
      case "aggregate" -> new Aggregation(context, scope).aggregate(Syntax.split(arguments, ','));
      case "groupby" -> groupBy(Syntax.split(arguments, ','), scope);
      case "concat" -> concat(Syntax.split(arguments, ','), scope);
      case "orderby" -> sorted(arguments, Integer.MAX_VALUE, scope);
      case "topcount", "bottomcount" -> {
        List<String> parts = Syntax.split(arguments, ',');
        if (parts.size() != 2) {
          throw badRequest(name + " takes a number and an expression");
        }
        yield sorted(
            parts.get(1) + (name.equals("topcount") ? " desc" : " asc"),
            Options.number(name, parts.get(0)),
            scope);
      }
      case "skip", "top" -> {
        long count = Options.number(name, arguments);
        yield new Step(
            items -> {
              int cut = (int) Math.min(count, items.size());
              return name.equals("top") ? items.subList(0, cut) : items.subList(cut, items.size());
            },
            scope);
      }
      case "ancestors", "descendants" ->
        new Hierarchies(context, scope).relatives(name, Syntax.split(arguments, ','), this);
      default -> {
        if (name.endsWith(".TopLevels")) {
          yield new Hierarchies(context, scope).topLevels(Syntax.split(arguments, ','));
        }
        throw UNSUPPORTED.contains(name) || name.contains(".")
            ? unsupported("the transformation " + name)
            : badRequest("OData has no transformation " + Errors.quote(name));
      }
    };
  }

  private Step sorted(String orderBy, long count, Scope scope) {
    Ordering ordering = new Ordering(new Compiler(context, scope), orderBy);
    return new Step(items -> ordering.page(items, 0, (int) Math.min(count, items.size())), scope);
  }

  private Step groupBy(List<String> arguments, Scope scope) {
    String paths = arguments.get(0).startsWith("(") ? Syntax.arguments(arguments.get(0)) : null;
    if (paths == null || arguments.size() > 2) {
      throw badRequest(
          "groupby takes properties in brackets, and may take transformations: groupby((A,B),aggregate(...))");
    } else if (paths.contains("rollup") && paths.contains("(")) {
      throw unsupported("rollup in groupby");
    }
    Step inner = arguments.size() == 2 ? compile(arguments.get(1), scope) : null;
    return new Aggregation(context, scope).groupBy(Syntax.split(paths, ','), inner);
  }

  private Step concat(List<String> sequences, Scope scope) {
    List<Step> branches =
        sequences.stream().map(sequence -> compile(sequence, scope)).toList();
    Scope output = scope;
    for (Step branch : branches) {
      output = output.with(branch.scope().aliases());
    }
    return new Step(
        items -> {
          List<Object> all = new ArrayList<>();
          branches.forEach(branch -> all.addAll(branch.apply(items)));
          return all;
        },
        output);
  }
}
