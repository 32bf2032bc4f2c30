package io.github.opa4j.backend.internal.odata.value;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;
import static java.util.Objects.requireNonNullElse;

import io.github.opa4j.backend.internal.odata.error.Errors;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the literals of both versions. The dialect decides which of them a request may use. */
public final class Literals {
  private static final String QUOTED = "([A-Za-z_][\\w.]*+)?'((?:[^']++|'')*+)'";
  private static final String GUID = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
  // An offset's plus sign arrives as a space if the client did not encode it.
  private static final String DATE =
      "\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d++)?)?(?:Z|[-+ ]\\d\\d:\\d\\d)?)?";
  private static final String TIME = "\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d++)?)?";
  private static final String NUMBER = "([+-]?\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?)([mMlLdDfF])?";

  /** Matches one literal. */
  public static final Pattern PATTERN = Pattern.compile(QUOTED + "|(?:(" + GUID + ")|(" + DATE
      + ")|(" + TIME + ")|" + NUMBER + "|(null|(?i:true|false)|-?INF|NaN))(?![\\p{L}\\p{N}_])");

  private Literals() {}

  /** The value of a text that is one literal. */
  public static @Nullable Object parse(String text) {
    Matcher literal = PATTERN.matcher(text.strip());
    if (!literal.matches()) {
      throw badRequest(Errors.quote(text) + " is not a literal; a string needs single quotes");
    }
    return valueOf(literal);
  }

  /** The value of what {@link #PATTERN} has just matched. */
  public static @Nullable Object valueOf(Matcher literal) {
    String text = literal.group();
    Object value;
    if (literal.group(2) != null) {
      value = quoted(literal.group(1), literal.group(2).replace("''", "'"));
    } else if (literal.group(3) != null) {
      value = Guid.parse(text);
    } else if (literal.group(4) != null) {
      Primitive type = literal.group(5) == null ? Primitive.DATE : Primitive.DATE_TIME_OFFSET;
      value = type.coerce(text.replace(' ', '+'));
    } else if (literal.group(6) != null) {
      value = Times.timeOfDay(text);
    } else if (literal.group(7) != null) {
      value = number(literal.group(7), literal.group(8));
    } else if (text.equals("null")) {
      return null;
    } else {
      value = requireNonNullElse(Numbers.floating(text), Boolean.valueOf(text));
    }
    if (value == null) {
      throw badRequest(Errors.quote(text) + " is not a valid literal");
    }
    return value;
  }

  /** A value as V4 and messages spell it. */
  public static String format(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    String text = Values.text(value);
    return switch (Primitive.of(value)) {
      case STRING, UNTYPED -> "'" + text.replace("'", "''") + "'";
      case DURATION -> "duration'" + text + "'";
      default -> text;
    };
  }

  private static @Nullable Object quoted(@Nullable String prefix, String text) {
    if (prefix == null || prefix.contains(".")) {
      return text;
    }
    return switch (prefix.toLowerCase(Locale.ROOT)) {
      // UI5 writes whatever a GUID property holds like this, and mock data holds all sorts.
      case "guid" -> requireNonNullElse(Guid.parse(text), text);
      case "datetime", "datetimeoffset" -> Dates.parse(text.replace(' ', '+'));
      case "time" -> Times.timeOfDay(text);
      case "duration" -> Times.duration(text);
      case "binary", "x" ->
        Values.text(
            text.matches("(?:\\p{XDigit}{2})*+")
                ? HexFormat.of().parseHex(text)
                : WireFormat.bytes(text));
      case "geography", "geometry" -> throw unsupported(prefix + " literals");
      default -> null;
    };
  }

  private static @Nullable Object number(String digits, @Nullable String suffix) {
    if (suffix != null && "dDfF".contains(suffix)) {
      return Numbers.floating(digits);
    }
    boolean whole = !"m".equalsIgnoreCase(suffix) && digits.matches("[+-]?\\d+");
    Long integer = whole ? Numbers.integer(digits, Long.MIN_VALUE, Long.MAX_VALUE) : null;
    return integer != null ? integer : Numbers.decimal(digits);
  }
}
