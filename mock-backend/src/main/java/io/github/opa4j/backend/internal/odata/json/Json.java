package io.github.opa4j.backend.internal.odata.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** JSON as plain values: String, BigDecimal, Boolean, null, Map (in order) and List. */
public final class Json {
  private static final int MAX_DEPTH = 100;
  private static final JsonFactory STRICT = new JsonFactory();
  private static final JsonFactory LENIENT = JsonFactory.builder()
      .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
      .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
      .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
      .build();

  /** JSON that is written already. */
  public record Raw(String text) {}

  private Json() {}

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte order mark. Blank input reads as null.
   *
   * @throws IllegalArgumentException with a message that starts "line 3, column 7: "
   */
  public static @Nullable Object read(byte[] json) {
    return read(STRICT, json);
  }

  /** As {@link #read(byte[])}. */
  public static @Nullable Object read(String json) {
    return read(STRICT, json.getBytes(UTF_8));
  }

  /** As {@link #read(byte[])}, and accepts comments, trailing commas and tabs in strings. */
  public static @Nullable Object readLeniently(byte[] json) {
    return read(LENIENT, json);
  }

  /** Writes plain values. Any other number is written as a number, and the rest as strings. */
  public static String write(@Nullable Object value) {
    return new String(write(value, 0), UTF_8);
  }

  /** As {@link #write}, in ASCII alone, as an HTTP header needs it. */
  public static String writeAscii(@Nullable Object value) {
    return new String(write(value, 127), UTF_8);
  }

  /** As {@link #write}, in UTF-8. */
  public static byte[] writeBytes(@Nullable Object value) {
    return write(value, 0);
  }

  /** As {@link #writeBytes}, piece by piece. */
  public static void writeTo(OutputStream bytes, @Nullable Object value) {
    write(bytes, value, out -> {});
  }

  /** As {@link #write}, with a line for each member, for a file that people edit. */
  public static String writeIndented(@Nullable Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(bytes, value, JsonGenerator::useDefaultPrettyPrinter);
    return bytes.toString(UTF_8) + "\n";
  }

  private static @Nullable Object read(JsonFactory factory, byte[] json) {
    try (JsonParser parser = factory.createParser(json)) {
      try {
        Object value = parser.nextToken() == null ? null : value(parser, 0);
        if (parser.nextToken() != null) {
          throw new JsonParseException(parser, "there is more text after the JSON value");
        }
        return value;
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        String cause = e.getOriginalMessage().replaceAll("\\[Source: [^;]*; ([^]]*)]", "$1");
        throw new IllegalArgumentException(
            "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + cause, e);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("line 1, column 1: " + e.getMessage(), e);
    }
  }

  private static @Nullable Object value(JsonParser parser, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new JsonParseException(parser, "nested deeper than " + MAX_DEPTH + " levels");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          map.put(name, value(parser, depth + 1));
        }
        yield map;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(value(parser, depth + 1));
        }
        yield list;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser);
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  /** A huge exponent is a few bytes to send and gigabytes to spell out. */
  private static BigDecimal number(JsonParser parser) throws IOException {
    try {
      BigDecimal number = parser.getDecimalValue();
      if (Math.abs((long) number.scale()) <= 1000) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw new JsonParseException(parser, "the number is out of range", e);
    }
    throw new JsonParseException(parser, "the number is out of range");
  }

  private static byte[] write(@Nullable Object value, int highestUnescaped) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(bytes, value, out -> out.setHighestNonEscapedChar(highestUnescaped));
    return bytes.toByteArray();
  }

  private static void write(
      OutputStream bytes, @Nullable Object value, Consumer<JsonGenerator> setUp) {
    try (JsonGenerator out = STRICT.createGenerator(bytes)) {
      setUp.accept(out);
      write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.writeNull();
    } else if (value instanceof Raw raw) {
      out.writeRawValue(raw.text());
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof BigDecimal number) {
      out.writeNumber(number.toPlainString());
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      out.writeNumber(number.toString());
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeString(value.toString());
    }
  }
}
