package io.github.opa4j.backend.internal.odata.value;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times of day and durations. */
final class Times {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,12}))?)? ?([AaPp][Mm])?Z?");
  private static final Pattern ABAP = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)()()");

  private Times() {}

  static @Nullable LocalTime timeOfDay(Object value) {
    if (value instanceof LocalTime time) {
      return time;
    }
    if (value instanceof String text) {
      Matcher m = CLOCK.matcher(text.strip());
      if (m.matches() || m.usePattern(ABAP).matches()) {
        try {
          return LocalTime.of(
              hourOfDay(Dates.number(m, 1), m.group(5)),
              Dates.number(m, 2),
              Dates.number(m, 3),
              nanos(m.group(4)));
        } catch (DateTimeException e) {
          return null;
        }
      }
    }
    Duration duration = duration(value);
    return duration == null || duration.isNegative() || duration.toDays() > 0
        ? null
        : LocalTime.MIDNIGHT.plus(duration);
  }

  static @Nullable Duration duration(Object value) {
    if (value instanceof Duration duration) {
      return duration;
    }
    // UI5's V2 model holds a time as {ms: 1000, __edmType: "Edm.Time"}.
    if (value instanceof Map<?, ?> map && map.get("ms") instanceof Number millis) {
      return Duration.ofMillis(millis.longValue());
    }
    try {
      return value instanceof String text ? Duration.parse(text.strip()) : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  static int hourOfDay(int hour, @Nullable String amPm) {
    if (amPm == null || amPm.isEmpty()) {
      return hour;
    }
    return hour % 12 + (amPm.equalsIgnoreCase("pm") ? 12 : 0);
  }

  static int nanos(@Nullable String fraction) {
    return fraction == null ? 0 : Integer.parseInt((fraction + "000000000").substring(0, 9));
  }
}
