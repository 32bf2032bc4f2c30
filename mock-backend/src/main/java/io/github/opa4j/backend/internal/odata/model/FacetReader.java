package io.github.opa4j.backend.internal.odata.model;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.Trait;
import io.github.opa4j.backend.internal.odata.model.Facets.Meaning;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads facets, and the annotations that narrow a value as facets do. */
final class FacetReader {
  private static final Set<Primitive> TIMES =
      Set.of(Primitive.DATE_TIME_OFFSET, Primitive.TIME_OF_DAY, Primitive.DURATION);

  private final Annotations annotations;
  private final boolean exact;

  FacetReader(Annotations annotations, Dialect dialect) {
    this.annotations = annotations;
    this.exact = dialect.has(Trait.EXACT_TIME_PRECISION);
  }

  /** The facets of a property or parameter, on top of those of its type definition. */
  Facets read(Element element, TypeRef type, Meaning meaning) {
    Facets defined = type.facets();
    int length = element.number("MaxLength", 0);
    int precision = element.number("Precision", defined.precision());
    return new Facets(
        length > 0 ? length : defined.maxLength(),
        precision < 0 && exact && TIMES.contains(type.primitive()) ? 0 : precision,
        element.get("Scale").isEmpty() ? defined.scale() : element.number("Scale", Facets.VARIABLE),
        exact,
        meaning);
  }

  /** The properties of a type that are not plain. */
  Map<String, Meaning> meanings(String typeName, Element type) {
    Map<String, Meaning> meanings = new HashMap<>();
    for (Element property : type.children("Property")) {
      String name = property.get("Name");
      String target = typeName + "/" + name;
      if (property.is("display-format", "NonNegative")
          || annotations.isTagged(property, target, "IsDigitSequence")) {
        meanings.put(name, Meaning.DIGITS);
      } else if (property.is("display-format", "Date")) {
        meanings.put(name, Meaning.DAY);
      } else if (property.is("semantics", "currency-code")
          || annotations.isTagged(property, target, "IsCurrency")) {
        meanings.put(name, Meaning.CURRENCY);
      } else if (property.is("semantics", "unit-of-measure")
          || annotations.isTagged(property, target, "IsUnit")) {
        meanings.put(name, Meaning.UNIT);
      }
      annotations
          .all(property, target, "ISOCurrency")
          .forEach(code -> meanings.putIfAbsent(Annotations.value(code), Meaning.CURRENCY));
      annotations
          .all(property, target, "Unit")
          .forEach(code -> meanings.putIfAbsent(Annotations.value(code), Meaning.UNIT));
    }
    return meanings;
  }
}
