package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;

import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks an expression against a scope, and turns it into a term that is quick to evaluate. */
final class Compiler {
  private static final Set<String> TESTS =
      Set.of("substringof", "contains", "startswith", "endswith");

  private final Context context;
  private final Scope scope;
  private final Members members;
  /** What a filter must work out from all its items before it looks at one. */
  private final List<Consumer<List<?>>> totals = new ArrayList<>();

  private boolean filtering;
  /** How many terms there are so far, by which the work in a lambda is weighed. */
  private int compiled;

  Compiler(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
    this.members = new Members(context, scope);
  }

  Term compile(String text) {
    return compile(context.parse(text));
  }

  /** Logic has three values, and only true passes. */
  Step filter(String text) {
    filtering = true;
    Term test = condition(context.parse(text), "A filter");
    Step keep = Step.keeping(item -> Boolean.TRUE.equals(test.on(item)), scope);
    return new Step(
        items -> {
          totals.forEach(total -> total.accept(items));
          return keep.apply(items);
        },
        scope);
  }

  private Term total(Expression.Total total) {
    if (!filtering) {
      throw unsupported("$these outside a filter");
    }
    Term aggregate = new Aggregation(context, scope).total(total.aggregate(), true);
    @Nullable Object[] value = new Object[1];
    totals.add(items -> value[0] = aggregate.on(items));
    return new Term(item -> value[0], aggregate.type(), null);
  }

  private Term compile(Expression expression) {
    compiled++;
    if (expression instanceof Expression.Literal literal) {
      context.dialect().requireSpelling(literal.spelling());
      return Term.constant(literal.value());
    } else if (expression instanceof Expression.Member member) {
      return members.path(member.path());
    } else if (expression instanceof Expression.Junction junction) {
      return junction(junction);
    } else if (expression instanceof Expression.Not not) {
      Term operand = condition(not.operand(), "not");
      return Term.of(
          Primitive.BOOLEAN, item -> operand.on(item) instanceof Boolean value ? !value : null);
    } else if (expression instanceof Expression.Lambda lambda) {
      return lambda(lambda);
    } else if (expression instanceof Expression.Total total) {
      return total(total);
    } else if (expression instanceof Expression.Call call) {
      return call(call);
    } else if (expression instanceof Expression.Binary binary) {
      return binary(binary);
    }
    throw badRequest("A list can only follow 'in'");
  }

  private Term condition(Expression expression, String user) {
    return compile(expression).require(type -> type == Primitive.BOOLEAN, "a condition", user);
  }

  private Term junction(Expression.Junction junction) {
    boolean decisive = !junction.and();
    Term[] terms = junction.terms().stream()
        .map(term -> condition(term, decisive ? "or" : "and"))
        .toArray(Term[]::new);
    return Term.of(Primitive.BOOLEAN, item -> {
      boolean unknown = false;
      for (Term term : terms) {
        if (!(term.on(item) instanceof Boolean value)) {
          unknown = true;
        } else if (value == decisive) {
          return decisive;
        }
      }
      return unknown ? null : !decisive;
    });
  }

  private Term lambda(Expression.Lambda lambda) {
    Term collection = members.path(lambda.collection().path());
    if (!collection.type().collection() && !collection.type().isUntyped()) {
      throw badRequest("any() and all() need a collection, but " + lambda.collection() + " is "
          + collection.type());
    }
    @Nullable Object[] current = new Object[1];
    Term variable =
        new Term(item -> current[0], collection.type().asCollection(false), collection.set());
    Expression text = lambda.body();
    int before = compiled;
    Term body = text == null
        ? Term.constant(true)
        : members.within(lambda.variable(), variable, () -> condition(text, "A lambda"));
    boolean all = lambda.all();
    int weight = 1 + (compiled - before) / 4;
    return Term.of(Primitive.BOOLEAN, item -> {
      for (Object element : collection.on(item) instanceof List<?> items ? items : List.of()) {
        context.budget().spend(weight);
        current[0] = element;
        if (Boolean.TRUE.equals(body.on(item)) != all) {
          return !all;
        }
      }
      return all;
    });
  }

  private Term call(Expression.Call call) {
    String name = call.function().toLowerCase(Locale.ROOT);
    context.dialect().requireWord(name);
    List<Expression> arguments = call.arguments();
    if (name.equals("isof") || name.equals("cast")) {
      if (arguments.isEmpty() || arguments.size() > 2) {
        throw badRequest(name + " takes a type, or a value and a type");
      }
      Expression last = arguments.get(arguments.size() - 1);
      String type = last instanceof Expression.Literal literal
          ? String.valueOf(literal.value())
          : last.toString();
      Term value = arguments.size() == 1 ? members.path(List.of("$it")) : compile(arguments.get(0));
      return name.equals("isof")
          ? Casts.isOf(context, value, type)
          : Casts.cast(context, value, type);
    }
    Expression any = TESTS.contains(name) ? asAny(call) : null;
    if (any != null) {
      return compile(any);
    } else if (TESTS.contains(name) && arguments.size() == 2) {
      arguments = List.of(
          unquoted(arguments.get(0), arguments.get(1)),
          unquoted(arguments.get(1), arguments.get(0)));
    }
    return Functions.compile(name, arguments.stream().map(this::compile).toList(), context);
  }

  private Term binary(Expression.Binary binary) {
    String operator = binary.operator();
    if (operator.equals("in")) {
      return in(binary);
    } else if (!Comparisons.handles(operator)) {
      return Arithmetic.compile(operator, compile(binary.left()), compile(binary.right()));
    }
    Expression any = asAny(binary);
    if (any != null) {
      return compile(any);
    }
    Expression right = unquoted(binary.right(), binary.left());
    if (right instanceof Expression.Literal literal) {
      return compare(operator, compile(binary.left()), literal, false);
    } else if (binary.left() instanceof Expression.Literal literal) {
      return compare(operator, compile(right), literal, true);
    }
    return Comparisons.compile(operator, compile(binary.left()), compile(right));
  }

  private Term compare(
      String operator, Term term, Expression.Literal literal, boolean literalFirst) {
    // UI5 writes the value of an undeclared property as it is, whatever that looks like.
    if (!term.type().isUntyped()) {
      context.dialect().requireSpelling(literal.spelling());
    }
    return Comparisons.withLiteral(operator, term, literal.value(), literalFirst);
  }

  private Term in(Expression.Binary in) {
    if (in.right() instanceof Expression.Items list) {
      return junction(new Expression.Junction(
          false,
          list.items().stream()
              .<Expression>map(item -> new Expression.Binary("eq", in.left(), item))
              .toList()));
    }
    Term value = compile(in.left());
    Term list = compile(in.right());
    if (!list.type().collection() && !list.type().isUntyped()) {
      throw badRequest("in needs a list, not " + list.type());
    }
    return Term.of(
        Primitive.BOOLEAN,
        item -> list.on(item) instanceof List<?> items
            && items.stream().anyMatch(other -> Values.equal(value.on(item), other)));
  }

  /**
   * UI5 quotes a value only if its property is declared as a string. So sloppy data makes it send
   * "Status eq A" for an undeclared property in V2, and "ID eq order-1" for a GUID in V4.
   */
  private Expression unquoted(Expression operand, Expression other) {
    boolean bareWord = operand instanceof Expression.Member word
        && word.path().size() == 1
        && !members.knows(word.path().get(0))
        && other instanceof Expression.Member member
        && members.knows(member.path().get(0))
        && takesBareWord(compile(other).type(), word.toString());
    return bareWord ? new Expression.Literal(operand.toString()) : operand;
  }

  private boolean takesBareWord(TypeRef type, String word) {
    return type.isScalar() && context.dialect().takesBareWord(type.primitive(), word);
  }

  /** V2 has no lambdas, and SAP's servers read "Items/Price gt 5" as "any item's price". Else null. */
  private @Nullable Expression asAny(Expression test) {
    List<Expression> operands = new ArrayList<>(
        test instanceof Expression.Binary binary
            ? List.of(binary.left(), binary.right())
            : ((Expression.Call) test).arguments());
    for (int i = 0; context.dialect().has(Trait.IMPLICIT_ANY) && i < operands.size(); i++) {
      if (operands.get(i) instanceof Expression.Member member && member.path().size() > 1) {
        List<String> path = member.path();
        int length = members.collectionWithin(path);
        if (length > 0) {
          String variable = "#" + member;
          operands.set(
              i,
              new Expression.Member(
                  Stream.concat(Stream.of(variable), path.stream().skip(length)).toList()));
          Expression body = test instanceof Expression.Binary binary
              ? new Expression.Binary(binary.operator(), operands.get(0), operands.get(1))
              : new Expression.Call(((Expression.Call) test).function(), operands);
          return new Expression.Lambda(
              new Expression.Member(path.subList(0, length)), false, variable, body);
        }
      }
    }
    return null;
  }
}
