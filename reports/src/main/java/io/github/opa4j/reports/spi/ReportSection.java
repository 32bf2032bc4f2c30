package io.github.opa4j.reports.spi;

import io.github.opa4j.spi.SessionListener;
import java.util.Optional;
import java.util.Set;

/**
 * A tab beside a scenario's steps, with rows that are stored, masked and put under the step during
 * which they came. Name the class in {@code META-INF/services/io.github.opa4j.reports.spi.ReportSection}.
 *
 * <pre>{@code
 * public SessionListener follow(Rows rows) {
 *   return new SessionListener() {
 *     public void stepFinished(StepRecord step) {
 *       rows.add(step.start(), Map.of("millis", step.duration().toMillis()));
 *     }
 *   };
 * }
 * }</pre>
 */
public interface ReportSection {

  /** Returns the member of a stored scenario that holds its rows: letters and digits, and no other's. */
  String name();

  /** Returns the tab's caption. */
  String title();

  /**
   * Returns a listener for one session's part in one scenario. Its session starts and ends with that
   * part, even if the session itself serves several tests.
   */
  default SessionListener follow(Rows rows) {
    return new SessionListener() {};
  }

  /**
   * Returns the name of an ES module beside the class. Without one, each row's members are listed.
   *
   * <p>Its default export is {@code (rows, {h, dataUrl}) => elements}. {@code h(tag, attributes,
   * ...children)} builds an element, and {@code dataUrl(file, mediaType)} gives a stored file. It may
   * export {@code isError(row)} to have rows counted as errors, and a text {@code whenEmpty} to have
   * the tab shown without rows.
   */
  default Optional<String> viewer() {
    return Optional.empty();
  }

  /** Returns the members whose values are the section's own fixed words, which are not masked. */
  default Set<String> constants() {
    return Set.of();
  }

  /** Returns how many rows a scenario keeps. The earliest make way. */
  default int mostRows() {
    return Integer.MAX_VALUE;
  }
}
