package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.store.Row;
import io.github.opa4j.backend.internal.odata.value.Numbers;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Compiles {@code isof} and {@code cast}. */
final class Casts {
  private Casts() {}

  static Term isOf(Context context, Term value, String name) {
    Term cast = cast(context, value, name);
    boolean convertsOnly = cast.type().isScalar()
        && !value.type().isUntyped()
        && !(cast.type().primitive().isNumber() && value.type().primitive().isNumber())
        && cast.type().primitive() != value.type().primitive();
    return Term.of(Primitive.BOOLEAN, item -> !convertsOnly && cast.on(item) != null);
  }

  /** Yields null for a value that is not of the type. */
  static Term cast(Context context, Term value, String name) {
    StructType struct =
        name.startsWith("Edm.") ? null : context.snapshot().model().type(name);
    Primitive primitive = Primitive.named(name);
    if (struct != null && struct.isEntity()) {
      return new Term(
          item -> value.on(item) instanceof Row row && row.type().isA(struct) ? row : null,
          TypeRef.of(struct),
          value.set());
    } else if (primitive == Primitive.UNTYPED) {
      throw unsupported("a cast to " + Errors.quote(name));
    }
    value.require(type -> true, "a primitive value", "A cast to " + name);
    return Term.of(primitive, item -> {
      Object plain = value.on(item);
      BigDecimal number =
          plain instanceof Number && primitive.isInteger() ? Numbers.decimal(plain) : null;
      return plain == null
          ? null
          : primitive.coerce(number == null ? plain : number.setScale(0, RoundingMode.HALF_UP));
    });
  }
}
