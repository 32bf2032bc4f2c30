package io.github.opa4j.reports.internal.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.run.Quietly;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.run.ScenarioRecorder;
import io.github.opa4j.reports.internal.store.ReportFolder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.opentest4j.TestAbortedException;

/** Opens and ends a scenario for each test. The platform calls it on the test's own thread. */
final class PlanListener implements TestExecutionListener {
  private final Map<String, Running.Place> places = new ConcurrentHashMap<>();
  private volatile @Nullable Execution execution;

  private record Execution(Run run, TestPlan plan) {}

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    Quietly.run(() -> {
      ReportFolder folder = plan.getConfigurationParameters()
          .get("opa.reportDir")
          .filter(name -> !name.isBlank())
          .map(name -> new ReportFolder(Path.of(name.strip())))
          .orElseGet(Run::defaultFolder);
      Execution last = execution;
      if (last == null || !last.run().folder().equals(folder)) {
        endRun();
        execution = new Execution(Running.begin(folder), plan);
      } else {
        last.run().setExecuting(true);
        execution = new Execution(last.run(), plan);
      }
    });
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    Optional.ofNullable(execution).ifPresent(current -> current.run().setExecuting(false));
  }

  void endRun() {
    Optional.ofNullable(execution).ifPresent(current -> Quietly.run(current.run()::end));
    execution = null;
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    Execution current = execution;
    if (current == null || Tests.recordsItself(test)) {
      return;
    }
    ScenarioRecorder scenario =
        test.isTest() ? current.run().startScenario(Tests.heading(test, current.plan())) : null;
    places.put(
        test.getUniqueId(),
        Running.enter(current.run(), scenario, Tests.isCucumber(test) && !test.isTest()));
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    Running.Place place = places.remove(test.getUniqueId());
    if (place == null) {
      return;
    }
    Status status = switch (result.getStatus()) {
      case SUCCESSFUL -> Status.PASSED;
      case ABORTED -> Status.SKIPPED;
      case FAILED -> Status.FAILED;
    };
    Throwable error = result.getThrowable().orElse(null);
    ScenarioRecorder scenario = place.scenario();
    if (scenario != null) {
      if (belongsInReport(test)) {
        scenario.claim();
      }
      scenario.finish(status, error);
    } else if (status != Status.PASSED) {
      addAtOnce(test, status, error);
    }
    Running.leave(place);
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    Execution current = execution;
    // Cucumber skips what its tag and name filters leave out.
    if (current != null && !Tests.isCucumber(test)) {
      Stream.concat(Stream.of(test), current.plan().getDescendants(test).stream())
          .filter(each -> current.plan().getChildren(each).isEmpty())
          .forEach(each -> addAtOnce(each, Status.SKIPPED, new TestAbortedException(reason)));
    }
  }

  @Override
  public void reportingEntryPublished(TestIdentifier test, ReportEntry entry) {
    Optional.ofNullable(places.get(test.getUniqueId()))
        .map(Running.Place::scenario)
        .ifPresent(scenario -> entry
            .getKeyValuePairs()
            .forEach((name, text) -> scenario.attach(name, "text/plain", text.getBytes(UTF_8))));
  }

  /** A test counts without a step of its own if it lies in something of ours, or with a session. */
  private boolean belongsInReport(TestIdentifier test) {
    Execution current = execution;
    return current != null
        && Stream.iterate(
                test, Objects::nonNull, each -> current.plan().getParent(each).orElse(null))
            .anyMatch(each -> Tests.isOurs(each)
                || Optional.ofNullable(places.get(each.getUniqueId()))
                    .filter(place -> place.hadSession().get())
                    .isPresent());
  }

  /** Reports a test that never ran, or a class or feature that failed outside its tests. */
  private void addAtOnce(TestIdentifier test, Status status, @Nullable Throwable error) {
    Execution current = execution;
    ScenarioRecorder scenario = current != null && Tests.isOurs(test) && !Tests.recordsItself(test)
        ? current.run().startScenario(Tests.heading(test, current.plan()))
        : null;
    if (scenario != null) {
      scenario.claim();
      scenario.finish(status, error);
    }
  }
}
