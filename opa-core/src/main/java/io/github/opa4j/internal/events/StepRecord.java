package io.github.opa4j.internal.events;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A step that has ended.
 *
 * @param source the user's line that ran it
 * @param waited time spent waiting, its children's included, by cause: {@code request}, {@code
 *     timer}, {@code script}, {@code boot}, {@code rendering}, {@code condition} and others
 * @param touched the controls that it or its children acted on or read
 */
public record StepRecord(
    String description,
    @Nullable StackTraceElement source,
    Instant start,
    Duration duration,
    Map<String, Duration> waited,
    Set<Touched> touched,
    List<StepRecord> children,
    @Nullable Failure failure) {

  /** A control with its full ID, the ID as written in its view, and that view's full name. */
  public record Touched(
      String id, @Nullable String stableId, @Nullable String view) {}

  /**
   * Why a step failed.
   *
   * @param cause the one line that says what was wrong
   * @param targets where the matches are in the screenshot
   * @param nearMisses where the nearest misses are in the screenshot
   */
  public record Failure(
      Throwable error,
      String cause,
      @Nullable Path screenshot,
      List<Box> targets,
      List<Box> nearMisses) {}

  /** A rectangle in CSS pixels of the viewport. */
  public record Box(double left, double top, double width, double height) {}
}
