package io.github.opa4j.reports.internal.run;

import io.github.opa4j.Settings;
import io.github.opa4j.reports.internal.scripts.Profiler;
import io.github.opa4j.spi.DevTools;
import io.github.opa4j.spi.SessionHandle;
import io.github.opa4j.spi.SessionListener;
import io.github.opa4j.support.settings.Keys;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Measures a session's JavaScript coverage for the run that it is part of. */
public final class ScriptRecorder implements SessionListener {
  private @Nullable SessionHandle unmeasured;
  private Optional<Profiler> profiler = Optional.empty();

  public static Optional<Profiler> begin(Settings settings, Supplier<Optional<DevTools>> tab) {
    return Running.place()
        .filter(place -> Keys.COVERAGE.in(settings::get))
        .map(place -> Profiler.start(settings, tab, place.run().scripts));
  }

  @Override
  public void sessionStarted(SessionHandle session) {
    unmeasured = session;
  }

  /** By the first step the browser is there, and has no page yet. */
  @Override
  public void stepStarting(String description) {
    SessionHandle session = unmeasured;
    if (session != null) {
      unmeasured = null;
      profiler = begin(session.opa().settings(), session::devTools);
    }
  }

  @Override
  public void pageUnloading() {
    profiler.ifPresent(Profiler::collect);
  }
}
