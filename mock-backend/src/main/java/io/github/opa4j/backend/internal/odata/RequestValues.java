package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.regex.Pattern;

/** Holds a client to the metadata where data files and tests are forgiven. */
final class RequestValues {
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d++(?:\\.\\d++)?");

  private RequestValues() {}

  /** Checks a key's or a parameter's literal. */
  static void checkLiteral(Dialect dialect, String literal, TypeRef type) {
    if (isText(type) && NUMBER.matcher(literal).matches()) {
      throw badRequest(
          Errors.quote(literal) + " is not of type Edm.String; a string needs single quotes");
    } else if (!type.isUntyped()) {
      dialect.requireSpelling(literal);
    }
  }

  private static boolean isText(TypeRef type) {
    return type.primitive() == Primitive.STRING && type.enumType() == null;
  }
}
