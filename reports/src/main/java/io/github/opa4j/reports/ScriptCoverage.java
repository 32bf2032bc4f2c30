package io.github.opa4j.reports;

import io.github.opa4j.Settings;
import io.github.opa4j.reports.internal.run.ScriptRecorder;
import io.github.opa4j.reports.internal.scripts.Profiler;
import io.github.opa4j.spi.DevTools;
import java.util.Optional;
import java.util.function.Supplier;

/** Measures JavaScript coverage in a tab that no session drives. Sessions do so by themselves. */
public final class ScriptCoverage {
  private final Optional<Profiler> profiler;

  private ScriptCoverage(Optional<Profiler> profiler) {
    this.profiler = profiler;
  }

  /** Call it before the page loads, on a run's thread. It does nothing without {@code opa.coverage}. */
  public static ScriptCoverage begin(Settings settings, Supplier<Optional<DevTools>> tab) {
    return new ScriptCoverage(ScriptRecorder.begin(settings, tab));
  }

  /** Adds what has run since the last call to the report. Call it before the page is left. */
  public void collect() {
    profiler.ifPresent(Profiler::collect);
  }
}
