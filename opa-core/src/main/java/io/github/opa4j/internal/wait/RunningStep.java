package io.github.opa4j.internal.wait;

import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.tests.UserCode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A step from its start to its end. */
final class RunningStep {
  final String description;
  final Voice voice;
  final Duration timeout;
  long deadline;

  /** The limit that is told if it runs out. */
  Duration limit;

  final Map<String, Duration> waited = new TreeMap<>();
  final Set<StepRecord.Touched> touched = new LinkedHashSet<>();

  private final Instant start = Instant.now();
  private final long startNanos;
  private final List<StepRecord> children = new ArrayList<>();

  /** Inside another step, it keeps that one's deadline unless it has another limit. */
  RunningStep(
      String description, Voice voice, Duration timeout, @Nullable RunningStep outer, long now) {
    this.description = description;
    this.voice = voice;
    this.timeout = timeout;
    this.limit = timeout;
    this.startNanos = now;
    this.deadline =
        outer != null && outer.timeout.equals(timeout) ? outer.deadline : now + timeout.toNanos();
  }

  StepRecord end(String maskedDescription, @Nullable Throwable error, long now) {
    return new StepRecord(
        maskedDescription,
        UserCode.line(),
        start,
        Duration.ofNanos(now - startNanos),
        waited,
        touched,
        children,
        error);
  }

  void add(StepRecord child) {
    children.add(child);
    touched.addAll(child.touched());
    child.waited().forEach((cause, time) -> waited.merge(cause, time, Duration::plus));
  }
}
