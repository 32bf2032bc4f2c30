package io.github.opa4j.backend.internal.odata.dialect;

import io.github.opa4j.backend.internal.odata.value.Literals;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import io.github.opa4j.backend.internal.odata.value.WireFormat;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.HexFormat;
import java.util.Locale;

/** Values as V2 spells them in a URL. */
final class V2Literals {
  private static final DateTimeFormatter SECONDS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

  // UI5 caches entities by the text of their key, and writes milliseconds with three digits.
  private static final DateTimeFormatter FRACTIONS = new DateTimeFormatterBuilder()
      .append(SECONDS)
      .appendFraction(ChronoField.NANO_OF_SECOND, 3, 9, true)
      .toFormatter(Locale.ROOT);

  private V2Literals() {}

  static String format(Object value, Primitive type) {
    String text = Values.text(value);
    if (value instanceof OffsetDateTime time) {
      String utc = (time.getNano() == 0 ? SECONDS : FRACTIONS)
          .format(time.withOffsetSameInstant(ZoneOffset.UTC));
      return type == Primitive.DATE_TIME ? "datetime'" + utc + "'" : "datetimeoffset'" + utc + "Z'";
    }
    return switch (Primitive.of(value)) {
      case STRING, UNTYPED ->
        type == Primitive.BINARY
            ? "binary'" + HexFormat.of().withUpperCase().formatHex(WireFormat.bytes(text)) + "'"
            : (type == Primitive.GUID ? "guid" : "") + Literals.format(text);
      case GUID -> "guid'" + text + "'";
      case DATE -> "datetime'" + text + "T00:00:00'";
      case TIME_OF_DAY, DURATION -> "time'" + WireFormat.V2.write(value, type) + "'";
      default -> text + suffix(type);
    };
  }

  private static String suffix(Primitive type) {
    return switch (type) {
      case INT64 -> "L";
      case DECIMAL -> "M";
      case DOUBLE -> "d";
      case SINGLE -> "f";
      default -> "";
    };
  }
}
