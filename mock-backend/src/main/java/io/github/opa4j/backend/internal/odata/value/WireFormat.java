package io.github.opa4j.backend.internal.odata.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How primitive values are spelt in JSON answers. */
public enum WireFormat {
  V2,
  V4,
  /** V4 for a client that asked for {@code IEEE754Compatible=true}. */
  V4_BIG_NUMBERS_AS_STRINGS;

  /** The plain JSON value for a stored one. */
  public @Nullable Object write(@Nullable Object value, Primitive type) {
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number number) {
      return isQuoted(type) || (number instanceof Double && !Double.isFinite(number.doubleValue()))
          ? Values.text(value)
          : number instanceof Double ? Numbers.decimal(Values.text(value)) : value;
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> json = new LinkedHashMap<>();
      map.forEach((name, item) -> json.put(name, write(item, Primitive.UNTYPED)));
      return json;
    } else if (value instanceof List<?> items) {
      return items.stream().map(item -> write(item, type)).toList();
    }
    return this == V2 ? writeV2(value, type) : Values.text(value);
  }

  /** The bytes of a binary value in either Base64 alphabet; else of the text itself. */
  public static byte[] bytes(String base64) {
    try {
      return Base64.getDecoder()
          .decode(base64.replace('-', '+').replace('_', '/').replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      return base64.getBytes(UTF_8);
    }
  }

  private boolean isQuoted(Primitive type) {
    return switch (type) {
      case INT64, DECIMAL -> this != V4;
      case SINGLE, DOUBLE -> this == V2;
      default -> false;
    };
  }

  private static String writeV2(Object value, Primitive type) {
    if (value instanceof LocalTime time) {
      String clock = Values.text(time);
      return "PT" + clock.replaceFirst(":", "H").replace(':', 'M') + "S";
    }
    OffsetDateTime time = Primitive.of(value).isDate() ? Dates.parse(value) : null;
    if (time == null || type == Primitive.DATE) {
      return Values.text(value);
    }
    String offset = type == Primitive.DATE_TIME_OFFSET ? "+0000" : "";
    return "/Date(" + time.toInstant().toEpochMilli() + offset + ")/";
  }
}
