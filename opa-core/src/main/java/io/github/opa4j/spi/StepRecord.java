package io.github.opa4j.spi;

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
 * @param error what it threw; a {@link io.github.opa4j.StepFailure} has its problem as data
 */
public record StepRecord(
    String description,
    @Nullable StackTraceElement source,
    Instant start,
    Duration duration,
    Map<String, Duration> waited,
    Set<Touched> touched,
    List<StepRecord> children,
    @Nullable Throwable error) {

  /** A control with its full ID, the ID as written in its view, and that view's full name. */
  public record Touched(
      String id, @Nullable String stableId, @Nullable String view) {}
}
