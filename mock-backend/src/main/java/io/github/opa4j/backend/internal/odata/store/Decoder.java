package io.github.opa4j.backend.internal.odata.store;

import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.json.Json;
import io.github.opa4j.backend.internal.odata.model.Facets;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.StructType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Dates;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns plain values into typed ones. A value that does not fit is reported, and kept as it is. */
public final class Decoder {
  private final String owner;
  private final Faults faults;

  /**
   * A decoder for one set or call.
   *
   * @param owner its name, for messages
   */
  public Decoder(String owner, Faults faults) {
    this.owner = owner;
    this.faults = faults;
  }

  /** One primitive or enum value, or null if it is not of the type. */
  public static @Nullable Object scalar(TypeRef type, Object value) {
    return type.enumType() == null
        ? type.primitive().coerce(value)
        : type.enumType().coerce(value);
  }

  /** Whether a name in JSON is control information, and no property. */
  static boolean isControl(String name) {
    return name.indexOf('@') >= 0
        || name.startsWith("#")
        || name.equals("__metadata")
        || name.startsWith("odata.");
  }

  /** The items of a JSON array, or of V2's {@code results} wrapper; else null. */
  static @Nullable Collection<?> items(@Nullable Object value) {
    Object unwrapped = value instanceof Map<?, ?> map ? map.get("results") : value;
    return unwrapped instanceof Collection<?> items ? items : null;
  }

  /**
   * Decodes and checks the value of a property.
   *
   * @param current what a complex value is merged into; an unchanged value is not checked again
   */
  @Nullable
  Object property(Property property, String path, @Nullable Object raw, @Nullable Object current) {
    if (current != null
        && raw != null
        && property.type().isScalar()
        && Values.equal(current, requireNonNullElse(scalar(property.type(), raw), raw))) {
      return current;
    }
    return value(property.type(), path, raw, current);
  }

  public @Nullable Object value(TypeRef type, String path, @Nullable Object raw) {
    return value(type, path, raw, null);
  }

  /** The value of a property that was not given. */
  static @Nullable Object absent(Property property) {
    if (property.type().collection()) {
      return List.of();
    }
    return property.defaultValue() == null
        ? null
        : property.type().facets().cutFraction(scalar(property.type(), property.defaultValue()));
  }

  private @Nullable Object value(
      TypeRef type, String path, @Nullable Object raw, @Nullable Object current) {
    boolean textual = type.isScalar()
        && type.enumType() == null
        && (type.primitive() == Primitive.STRING || type.isUntyped());
    if (raw == null || (!textual && raw instanceof String text && isNothing(text))) {
      return type.collection() ? List.of() : null;
    }
    Object plain = type.isScalar() ? raw : embeddedJson(raw);
    Collection<?> items = type.collection() ? items(plain) : null;
    Object value = null;
    if (items != null) {
      value = items.stream()
          .map(item -> value(type.asCollection(false), path, item, null))
          .toList();
    } else if (!type.collection() && type.struct() != null && plain instanceof Map<?, ?> map) {
      value = complex(type.struct(), path, map, current);
    } else if (type.isScalar()
        && !(faults.refuses() && isLocalized(type, raw))
        && !(faults.isStrict() && isUnquoted(type, raw))) {
      value = withinFacets(type, path, raw, scalar(type, raw));
    }
    if (value == null) {
      faults.report(owner, path, "is not of type " + type, raw);
      return Values.untyped(raw);
    } else if (type.primitive().isDate() && raw instanceof String text && Dates.isAmbiguous(text)) {
      faults.report(
          owner,
          path,
          "has day and month in unknown order (month first is assumed; write yyyy-MM-dd)",
          raw);
    }
    return value;
  }

  private @Nullable Object withinFacets(
      TypeRef type, String path, Object raw, @Nullable Object value) {
    Facets facets = type.facets();
    if (value instanceof String text
        && type.primitive() == Primitive.STRING
        && text.length() > facets.maxLength()) {
      faults.report(owner, path, "is longer than its MaxLength of " + facets.maxLength(), text);
    } else if (value instanceof BigDecimal number
        && type.primitive() == Primitive.DECIMAL
        && (faults.isStrict() || !faults.refuses())) {
      if (facets.exceedsScale(number)) {
        faults.report(owner, path, "has more decimals than its Scale of " + facets.scale(), number);
      } else if (facets.exceedsPrecision(number)) {
        faults.report(
            owner,
            path,
            "has more digits than its Precision of " + facets.precision() + " allows",
            number);
      }
    } else if (facets.exact() && !Objects.equals(value, facets.cutFraction(value))) {
      // UI5 cannot read such a time at all, so it is cut. Java's clock is no mistake of the test.
      if (faults.isStrict() || (!faults.refuses() && raw instanceof String)) {
        faults.report(
            owner, path, "has more decimals than its Precision of " + facets.precision(), raw);
      }
      return facets.cutFraction(value);
    }
    return value;
  }

  /** A number or truth value where JSON needs a string. */
  private static boolean isUnquoted(TypeRef type, Object raw) {
    Primitive primitive = type.primitive();
    boolean bare = primitive.isNumber()
        || primitive == Primitive.BOOLEAN
        || type.isUntyped()
        || type.enumType() != null;
    return !bare && (raw instanceof Number || raw instanceof Boolean);
  }

  private boolean isNothing(String text) {
    return text.isBlank() || (!faults.refuses() && text.equalsIgnoreCase("null"));
  }

  /** Spellings that are at home in a spreadsheet, but that no server takes from an app. */
  private static boolean isLocalized(TypeRef type, Object raw) {
    return type.primitive() == Primitive.BOOLEAN
        ? !raw.toString().matches("true|false")
        : type.primitive().isNumber() && raw instanceof String text && text.contains(",");
  }

  /** A CSV cell holds a list or a structure as JSON text. */
  private static @Nullable Object embeddedJson(Object raw) {
    try {
      return raw instanceof String text ? Json.read(text) : raw;
    } catch (IllegalArgumentException e) {
      return raw;
    }
  }

  private Map<String, @Nullable Object> complex(
      StructType type, String path, Map<?, ?> raw, @Nullable Object current) {
    Map<String, @Nullable Object> value = new LinkedHashMap<>();
    if (current instanceof Map<?, ?> map) {
      map.forEach((name, item) -> value.put(String.valueOf(name), item));
    } else if (!type.isEntity()) {
      type.properties().forEach(property -> value.put(property.name(), absent(property)));
    }
    // Members of a derived type cannot be told from mistakes without the model, so they pass.
    boolean open = type.isOpen() || raw.containsKey("@odata.type");
    raw.forEach((key, item) -> {
      String name = String.valueOf(key);
      Property property = type.property(name);
      if (property != null) {
        value.put(name, property(property, path + "/" + name, item, value.get(name)));
      } else if (!isControl(name)) {
        if (!open && type.navigation(name) == null && !value.containsKey(name)) {
          faults.undeclared(owner, path + "/" + name, item);
        }
        value.put(name, Values.untyped(item));
      } else if (!faults.refuses() && RowAnnotations.isServed(name)) {
        value.put(name, Values.untyped(item));
      }
    });
    return value;
  }
}
