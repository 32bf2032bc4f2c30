package io.github.opa4j;

import io.github.opa4j.internal.page.PageTime;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;

/**
 * The date and time that a session's pages see. It runs on from wherever it is set, holds across
 * reloads, and ends with the session. A test's mock backend follows it.
 *
 * <pre>{@code
 * opa.clock().setToday(LocalDate.of(2031, 5, 9));
 * opa.open(backend.appUrl());
 * opa.clock().advance(Duration.ofMinutes(30));
 * }</pre>
 */
public final class PageClock implements InstantSource {
  private static final Duration LONGEST_ADVANCE = Duration.ofDays(365_000);

  private final Opa opa;
  private final PageTime time;

  PageClock(Opa opa) {
    this.opa = opa;
    this.time = opa.session().time;
  }

  /** Sets it to noon of a day, in the browser's time zone. */
  public void setToday(LocalDate day) {
    set(day.atTime(LocalTime.NOON));
  }

  /** Sets it to a time in the browser's time zone. No timer runs for that, and nothing is redrawn. */
  public void set(LocalDateTime now) {
    requireYear(now.getYear() >= 1 && now.getYear() <= 9999, now);
    opa.step("set the clock to " + now, () -> time.set(opa.viewpoint(), hasPage(), now));
  }

  /** Sets it to a moment. No timer runs for that, and nothing is redrawn. */
  public void set(Instant now) {
    requireYear(now.toString().matches("(?!0000)\\d{4}-.*"), now);
    opa.step("set the clock to " + now, () -> time.set(opa.viewpoint(), hasPage(), now));
  }

  private static void requireYear(boolean possible, Object now) {
    if (!possible) {
      throw new IllegalArgumentException("The clock has the years 1 to 9999, but not " + now);
    }
  }

  /** Lets time pass at once. The timers that fall due run in their order, each at its own date. */
  public void advance(Duration span) {
    if (span.isNegative() || span.compareTo(LONGEST_ADVANCE) > 0) {
      throw new IllegalArgumentException(
          "Time passes forward, and by 1,000 years at most, but not by " + inWords(span));
    }
    opa.step("let " + inWords(span) + " pass", () -> {
      opa.session().actions.note();
      time.advance(opa.viewpoint(), hasPage(), span);
    });
  }

  /** Turns PT1H30M into "1 h 30 min". */
  private static String inWords(Duration span) {
    return span.toString()
        .substring(2)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[hms]", " $0 ")
        .replace("m", "min")
        .strip();
  }

  private boolean hasPage() {
    return opa.session().hasPage();
  }

  /** Returns the present time in the page. Any thread may ask. */
  @Override
  public Instant instant() {
    return time.now();
  }
}
