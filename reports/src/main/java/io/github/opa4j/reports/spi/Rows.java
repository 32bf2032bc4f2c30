package io.github.opa4j.reports.spi;

import java.time.Instant;
import java.util.Map;

/**
 * Takes one {@link ReportSection}'s rows for one scenario, from any thread. A member is text, a number,
 * a flag, or a list or map of them. A {@code byte[]} is stored as a file, and replaced by its name.
 */
public interface Rows {

  /** A row that is made when its scenario has ended. */
  interface Later {
    /** Takes whether the scenario has failed or has a film strip, so that details are worth their room. */
    Map<String, ?> members(boolean inFull);
  }

  /** Adds a row for a moment. */
  default void add(Instant time, Map<String, ?> members) {
    addLater(time, inFull -> members);
  }

  /** Adds a row that is costly or large. */
  void addLater(Instant time, Later row);
}
