package io.github.opa4j.backend.internal.odata.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.internal.odata.model.Facets;
import io.github.opa4j.backend.internal.odata.model.Property;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Makes up values within a property's facets. */
public final class ValueGenerator {
  private static final OffsetDateTime FIRST_DAY = OffsetDateTime.parse("2024-01-01T00:00:00Z");
  private static final List<String> CURRENCIES = List.of("EUR", "USD", "GBP", "JPY", "CHF");
  private static final int MAX_DEPTH = 4;

  private final Random random;

  ValueGenerator(Random random) {
    this.random = random;
  }

  /** A value that differs from number to number, as far as the property has room. */
  public static @Nullable Object distinct(Property property, int number) {
    return new ValueGenerator(new Random(number)).next(property, number, true);
  }

  /**
   * A value for a row.
   *
   * @param number the row's number, from 1
   * @param key whether the value must differ from row to row
   */
  @Nullable
  Object next(Property property, int number, boolean key) {
    return next(property, number, key, 0);
  }

  private @Nullable Object next(Property property, int number, boolean key, int depth) {
    TypeRef type = property.type();
    if (type.collection() || depth > MAX_DEPTH) {
      // Messages are a collection, and UI5 would show made-up ones.
      return Decoder.absent(property);
    } else if (type.struct() != null) {
      Map<String, @Nullable Object> complex = new LinkedHashMap<>();
      type.struct()
          .properties()
          .forEach(part -> complex.put(part.name(), next(part, number, key, depth + 1)));
      return complex;
    } else if (type.enumType() != null) {
      List<String> members = List.copyOf(type.enumType().members().keySet());
      return members.isEmpty() ? null : members.get(number % members.size());
    }
    Object value = primitive(property, number, key);
    return value == null ? null : type.primitive().coerce(value);
  }

  private @Nullable Object primitive(Property property, int number, boolean key) {
    String name = property.name();
    int day = key ? number : random.nextInt(365);
    return switch (property.type().primitive()) {
      case STRING -> text(property, number, key);
      // What controls whether an action or field is available should leave it available.
      case BOOLEAN ->
        key
            ? number % 2 == 1
            : name.matches(".*_(ac|mc|oc)|.*(Updat|Delet)able") || random.nextBoolean();
      case BYTE, SBYTE -> key ? number % 128 : name.endsWith("_fc") ? 3 : random.nextInt(4);
      case INT16 -> key ? number % Short.MAX_VALUE : random.nextInt(100);
      case INT32, INT64 -> key ? number : random.nextInt(1000);
      case DECIMAL, SINGLE, DOUBLE ->
        key ? wholeNumber(property.type().facets(), number) : decimal(property);
      case GUID -> Guid.derivedFrom(name + random.nextLong());
      case DATE, DATE_TIME -> FIRST_DAY.plusDays(day);
      case DATE_TIME_OFFSET -> FIRST_DAY.plusDays(day).plusMinutes(random.nextInt(1440));
      case TIME_OF_DAY, DURATION -> Duration.ofMinutes(day % 1440);
      case BINARY ->
        String.valueOf(property.type().facets().fit(Integer.toString(number))).getBytes(UTF_8);
      case STREAM, UNTYPED -> null;
    };
  }

  private String text(Property property, int number, boolean key) {
    int length = property.type().facets().maxLength();
    if (property.type().facets().meaning() == Facets.Meaning.DIGITS) {
      String padded = new KeyNumber(number, length == Integer.MAX_VALUE ? 0 : length).text();
      return padded.substring(Math.max(0, padded.length() - length));
    }
    if (property.name().toLowerCase(Locale.ROOT).contains("currency")
        && length >= 3
        && length <= 5
        && (!key || number <= CURRENCIES.size())) {
      return CURRENCIES.get((number - 1) % CURRENCIES.size());
    }
    String digits = Integer.toString(number);
    String whole = property.name() + (key ? "_" : " ") + digits;
    if (whole.length() <= length) {
      return whole;
    }
    String brief =
        digits.length() <= length ? digits : Integer.toString(number, 36).toUpperCase(Locale.ROOT);
    return brief.substring(Math.max(0, brief.length() - length));
  }

  private static long wholeNumber(Facets facets, int number) {
    return facets.precision() <= 0
        ? number
        : number
            % (long) Math.pow(10, Math.max(0, facets.precision() - Math.max(0, facets.scale())));
  }

  private BigDecimal decimal(Property property) {
    Facets facets = property.type().facets();
    boolean wholeByDefault = facets.exact()
        && facets.scale() == Facets.ABSENT
        && property.type().primitive() == Primitive.DECIMAL;
    int scale = facets.scale() < 0
        ? (wholeByDefault || (facets.precision() > 0 && facets.precision() < 5) ? 0 : 2)
        : Math.min(2, facets.scale());
    int whole = facets.precision() <= 0
        ? 3
        : Math.max(0, Math.min(3, facets.precision() - Math.max(scale, facets.scale())));
    return BigDecimal.valueOf(random.nextInt((int) Math.pow(10, whole + scale)), scale);
  }
}
