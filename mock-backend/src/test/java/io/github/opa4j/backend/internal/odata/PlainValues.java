package io.github.opa4j.backend.internal.odata;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges whether an answer means what a data file says, with no code of the engine. */
final class PlainValues {
  private static final Pattern TICKS = Pattern.compile("/?Date\\((-?\\d+)([+-]\\d+)?\\)/?");

  private PlainValues() {}

  static boolean same(Object given, Object answered, String type) {
    String a = String.valueOf(given);
    String b = String.valueOf(answered);
    return a.equals(b)
        || switch (type) {
          case "Byte", "SByte", "Int16", "Int32", "Int64", "Decimal", "Single", "Double" ->
            new BigDecimal(a.strip()).compareTo(new BigDecimal(b)) == 0;
          case "Boolean" -> b.equals(String.valueOf(a.matches("(?i)true|1|x|yes")));
          case "Guid" -> a.replace("-", "").equalsIgnoreCase(b.replace("-", ""));
          case "Date" -> instant(a).truncatedTo(ChronoUnit.DAYS).equals(instant(b));
          case "DateTime", "DateTimeOffset" ->
            instant(a).getEpochSecond() == instant(b).getEpochSecond();
          case "TimeOfDay", "Duration" -> span(a).equals(span(b));
          default -> false;
        };
  }

  private static Instant instant(String text) {
    Matcher ticks = TICKS.matcher(text);
    if (ticks.matches()) {
      return Instant.ofEpochMilli(Long.parseLong(ticks.group(1)))
          .minusSeconds(ticks.group(2) == null ? 0 : 60L * Integer.parseInt(ticks.group(2)));
    }
    String iso = text.length() == 10 ? text + "T00:00" : text.replace(' ', 'T');
    try {
      return OffsetDateTime.parse(iso).toInstant();
    } catch (DateTimeParseException noZone) {
      return LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
    }
  }

  private static Duration span(String text) {
    return text.contains("P")
        ? Duration.parse(text)
        : Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text));
  }
}
