package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.model.EntitySet;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression.
 *
 * @param set where its entities live, if it yields entities
 */
record Term(
    Term.Evaluator evaluator, TypeRef type, @Nullable EntitySet set) {
  /** Yields the value for an item. */
  @FunctionalInterface
  interface Evaluator {
    @Nullable
    Object on(Object item);
  }

  static Term of(Primitive type, Evaluator evaluator) {
    return new Term(evaluator, TypeRef.of(type), null);
  }

  static Term constant(@Nullable Object value) {
    return of(Primitive.of(value), item -> value);
  }

  @Nullable
  Object on(Object item) {
    return evaluator.on(item);
  }

  /** Fails unless this is one value of a fitting type, or of no known type. */
  Term require(Predicate<Primitive> fits, String expected, String user) {
    if (!type.isUntyped() && !(type.isScalar() && fits.test(type.primitive()))) {
      throw badRequest(user + " needs " + expected + ", not " + type);
    }
    return this;
  }
}
