package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.model.Navigation;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.store.Relation;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles property paths. */
final class Members {
  private final Context context;
  private final Scope scope;
  private final Term root;
  private final Map<String, Term> variables = new HashMap<>();

  Members(Context context, Scope scope) {
    this.context = context;
    this.scope = scope;
    this.root = new Term(item -> item, scope.type(), scope.set());
  }

  /** Compiles a lambda's body with its variable in reach. */
  Term within(String variable, Term value, Supplier<Term> body) {
    Term shadowed = variables.put(variable, value);
    Term term = body.get();
    variables.compute(variable, (name, inner) -> shadowed);
    return term;
  }

  Term path(List<String> path) {
    if (path.size() > Limits.EXPRESSION_DEPTH) {
      throw badRequest(
          "A path has more than the limit of " + Limits.EXPRESSION_DEPTH + " segments");
    }
    Term term = first(path.get(0));
    for (String name : path.subList(1, path.size())) {
      term = member(term, name);
    }
    return term;
  }

  /** Whether a name means anything at the start of a path. */
  boolean knows(String name) {
    StructType type = scope.type().struct();
    return name.startsWith("$")
        || variables.containsKey(name)
        || scope.aliases().containsKey(name)
        || (type != null
            && (type.property(name) != null
                || type.navigation(name) != null
                || isDynamic(root, name)));
  }

  /** The length of the part of a path that ends in a collection and has more after it; else 0. */
  int collectionWithin(List<String> path) {
    Term term = first(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      if (term.type().collection()) {
        return path.get(i).equals("$count") ? 0 : i;
      }
      term = member(term, path.get(i));
    }
    return 0;
  }

  private Term first(String name) {
    if (name.equals("$it") || name.equals("$this")) {
      return root;
    } else if (name.equals("$root")) {
      throw unsupported("$root in an expression");
    } else if (variables.containsKey(name)) {
      return variables.get(name);
    }
    TypeRef alias = scope.aliases().get(name);
    return alias == null ? member(root, name) : new Term(item -> byName(item, name), alias, null);
  }

  @SuppressWarnings("ReferenceEquality")
  private Term member(Term owner, String name) {
    StructType type = owner.type().struct();
    if (owner.type().collection()) {
      if (!name.equals("$count")) {
        throw badRequest(Errors.quote(name) + " follows a collection; use any() or all()");
      }
      return Term.of(
          Primitive.INT64,
          item -> owner.on(item) instanceof List<?> items ? (long) items.size() : 0L);
    } else if (type != null && name.contains(".")) {
      return cast(owner, name);
    }
    Property property = type == null ? null : type.property(name);
    Navigation navigation = type == null ? null : type.navigation(name);
    if (type != null && property != null && owner == root) {
      return new Term(
          item -> item instanceof Row row ? row.get(type, property) : byName(item, name),
          property.type(),
          null);
    } else if (navigation != null) {
      return navigate(owner, navigation);
    } else if (property == null && !isDynamic(owner, name)) {
      throw badRequest(
          type == null
              ? owner.type() + " has no property " + Errors.quote(name)
              : type.noSuchMember(name));
    }
    return new Term(
        item -> byName(owner.on(item), name),
        property == null ? TypeRef.UNTYPED : property.type(),
        null);
  }

  private boolean isDynamic(Term owner, String name) {
    StructType type = owner.type().struct();
    if (type == null) {
      return owner.type().isUntyped();
    }
    return type.isOpen()
        || (owner.set() != null && context.snapshot().table(owner.set()).hasUndeclared(name));
  }

  private Term cast(Term owner, String name) {
    StructType type = context.snapshot().model().type(name);
    if (type == null || !type.isA(requireNonNull(owner.type().struct()))) {
      throw badRequest(Errors.quote(name) + " is no type that derives from " + owner.type());
    }
    return new Term(
        item -> {
          Object value = owner.on(item);
          return value instanceof Row row && !row.type().isA(type) ? null : value;
        },
        TypeRef.of(type),
        owner.set());
  }

  private Term navigate(Term owner, Navigation navigation) {
    if (owner.set() == null) {
      throw unsupported("the navigation " + navigation.name() + " of a complex type");
    }
    Relation relation = context.snapshot().relation(owner.set(), navigation);
    Term.Evaluator related = item -> {
      Object source = owner.on(item);
      if (!(source instanceof Row row)) {
        return byName(source, navigation.name());
      }
      context.budget().spend(1);
      List<Row> rows = relation.from(row);
      return navigation.many() ? rows : rows.isEmpty() ? null : rows.get(0);
    };
    return new Term(
        related,
        TypeRef.of(navigation.target()).asCollection(navigation.many()),
        relation.target());
  }

  private static @Nullable Object byName(@Nullable Object owner, String name) {
    if (owner instanceof Row row) {
      return row.get(name);
    }
    return owner instanceof Map<?, ?> map ? map.get(name) : null;
  }
}
