package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.store.ReportFolder;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Where the listeners meet. JUnit, Cucumber, sessions and backends each load their own from a
 * service file, so all they share is the JVM and the test's thread.
 */
public final class Running {
  private static final ThreadLocal<@Nullable Place> PLACE = new InheritableThreadLocal<>();
  private static final Set<Run> RUNS = ConcurrentHashMap.newKeySet();

  /**
   * What a thread is running.
   *
   * @param scenario null between tests, and in a run that is not reported
   * @param cucumberEngine whether it is Cucumber's engine itself, and not one of its scenarios
   */
  public record Place(
      Run run,
      @Nullable ScenarioRecorder scenario,
      boolean cucumberEngine,
      @Nullable Place outer,
      AtomicBoolean hadSession) {}

  private Running() {}

  public static Place enter(Run run, @Nullable ScenarioRecorder scenario, boolean cucumberEngine) {
    Place place = new Place(run, scenario, cucumberEngine, PLACE.get(), new AtomicBoolean());
    PLACE.set(place);
    return place;
  }

  public static void leave(Place place) {
    if (place.equals(PLACE.get())) {
      PLACE.set(place.outer());
    }
  }

  public static Optional<Place> place() {
    return Optional.ofNullable(PLACE.get());
  }

  /** Returns the scenario of this thread, or of the one that started it, unless that has ended. */
  public static Optional<ScenarioRecorder> scenario() {
    return place().map(Place::scenario).filter(ScenarioRecorder::isOpen);
  }

  /** Begins a run. One that a test starts is not reported, unless it has a folder of its own. */
  public static Run begin(ReportFolder folder) {
    synchronized (RUNS) {
      boolean taken = RUNS.stream().anyMatch(run -> run.folder().equals(folder));
      Run run = new Run(folder, !taken, !RUNS.isEmpty());
      RUNS.add(run);
      return run;
    }
  }

  static void end(Run run) {
    RUNS.remove(run);
  }
}
