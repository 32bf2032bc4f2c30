package io.github.opa4j.backend.internal.odata.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates in every form that data files and clients use. No zone means UTC. */
public final class Dates {
  private static final String TIME =
      "(?:(?:T|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,12}))?)?"
          + " ?([AaPp][Mm])? ?(?:Z|z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?(?: \\(.*\\))?)?";
  private static final Pattern TICKS =
      Pattern.compile("\\\\?/?Date\\((-?\\d{1,16})(?:([+-])(\\d{1,4}))?\\)\\\\?/?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME + "Z?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4})" + TIME);
  private static final Pattern MONTH_NAME_FIRST =
      Pattern.compile("(?:[A-Za-z]+,? )?([A-Za-z]{3,9})\\.? (\\d{1,2}),? (\\d{4})" + TIME);
  private static final Pattern MONTH_NAME_SECOND = Pattern.compile(
      "(?:[A-Za-z]+,? )?(\\d{1,2})\\.?[ -]([A-Za-z]{3,9})\\.?,?[ -](\\d{4})" + TIME);
  private static final Pattern ABAP = Pattern.compile(
      "(\\d{4})(\\d\\d)(\\d\\d)(?:T?(\\d\\d)(\\d\\d)(\\d\\d)(?:\\.(\\d{1,9}))?Z?)?()()");
  private static final Pattern MILLIS = Pattern.compile("-?\\d{11,15}|0");
  private static final List<String> MONTHS = List.of(
      "january",
      "february",
      "march",
      "april",
      "may",
      "june",
      "july",
      "august",
      "september",
      "october",
      "november",
      "december");

  private Dates() {}

  /** The point in time that a value spells, or null if it spells none. */
  public static @Nullable OffsetDateTime parse(Object value) {
    try {
      OffsetDateTime time = convert(value);
      return time == null || Math.abs(time.getYear()) > 99_999 ? null : time;
    } catch (DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  /** Whether day and month could be either way round, as in 01/02/2024. The month is read first. */
  public static boolean isAmbiguous(String text) {
    if (text.indexOf('.') == 1 || text.indexOf('.') == 2) {
      return false;
    }
    Matcher date = YEAR_LAST.matcher(text);
    return date.matches()
        && number(date, 1) <= 12
        && number(date, 2) <= 12
        && number(date, 1) != number(date, 2);
  }

  private static @Nullable OffsetDateTime convert(Object value) {
    if (value instanceof OffsetDateTime time) {
      return time;
    } else if (value instanceof LocalDate date) {
      return date.atStartOfDay().atOffset(ZoneOffset.UTC);
    } else if (value instanceof LocalDateTime time) {
      return time.atOffset(ZoneOffset.UTC);
    } else if (value instanceof ZonedDateTime time) {
      return time.toOffsetDateTime();
    } else if (value instanceof Instant instant) {
      return instant.atOffset(ZoneOffset.UTC);
    } else if (value instanceof java.util.Date date) {
      return ofMillis(millisOf(date));
    }
    return value instanceof String || value instanceof Number
        ? fromText(Values.text(value).strip())
        : null;
  }

  @SuppressWarnings("JavaUtilDate") // toInstant() throws for java.sql.Date
  private static long millisOf(java.util.Date date) {
    return date.getTime();
  }

  private static @Nullable OffsetDateTime fromText(String text) {
    Matcher m = YEAR_FIRST.matcher(text);
    if (m.matches() || m.usePattern(ABAP).matches()) {
      return at(number(m, 1), number(m, 2), number(m, 3), m);
    } else if (m.usePattern(TICKS).matches()) {
      // The ticks are local time, and the offset is in minutes.
      int minutes = "-".equals(m.group(2)) ? -number(m, 3) : number(m, 3);
      return ofMillis(Long.parseLong(m.group(1)))
          .withOffsetSameLocal(ZoneOffset.ofTotalSeconds(minutes * 60));
    } else if (m.usePattern(YEAR_LAST).matches()) {
      boolean dayFirst = text.charAt(m.end(1)) == '.' || number(m, 1) > 12;
      return at(number(m, 3), number(m, dayFirst ? 2 : 1), number(m, dayFirst ? 1 : 2), m);
    } else if (m.usePattern(MONTH_NAME_FIRST).matches()) {
      return at(number(m, 3), month(m.group(1)), number(m, 2), m);
    } else if (m.usePattern(MONTH_NAME_SECOND).matches()) {
      return at(number(m, 3), month(m.group(2)), number(m, 1), m);
    } else if (m.usePattern(MILLIS).matches()) {
      return ofMillis(Long.parseLong(text));
    } else if (text.startsWith("datetime")
        && text.endsWith("'")
        && text.indexOf('\'') < text.length() - 1) {
      return fromText(text.substring(text.indexOf('\'') + 1, text.length() - 1).replace("'", ""));
    }
    return null;
  }

  private static OffsetDateTime at(int year, int month, int day, Matcher time) {
    int hour = Times.hourOfDay(number(time, 4), time.group(8));
    String offset = time.group(9);
    return OffsetDateTime.of(
        year,
        month,
        day,
        hour,
        number(time, 5),
        number(time, 6),
        Times.nanos(time.group(7)),
        offset == null || offset.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(offset));
  }

  private static OffsetDateTime ofMillis(long millis) {
    return Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC);
  }

  private static int month(String name) {
    for (int i = 0; i < MONTHS.size(); i++) {
      if (MONTHS.get(i).startsWith(name.toLowerCase(Locale.ROOT))) {
        return i + 1;
      }
    }
    return 0;
  }

  static int number(Matcher matcher, int group) {
    String digits = matcher.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
