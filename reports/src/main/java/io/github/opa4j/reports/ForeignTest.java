package io.github.opa4j.reports;

import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.run.ScenarioRecorder;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** A test that another framework is running. End it on the thread that has {@linkplain ForeignRun#start started} it. */
public final class ForeignTest {
  private final Running.Place place;

  ForeignTest(Running.Place place) {
    this.place = place;
  }

  /** Ends it as passed. */
  public void pass() {
    end(Status.PASSED, null);
  }

  /** Ends it as failed. */
  public void fail(Throwable error) {
    end(Status.FAILED, error);
  }

  /** Ends it as skipped. */
  public void skip(String reason) {
    end(Status.SKIPPED, new TestAbortedException(reason));
  }

  private void end(Status status, @Nullable Throwable error) {
    ScenarioRecorder scenario = place.scenario();
    if (scenario != null) {
      scenario.finish(status, error);
    }
    Running.leave(place);
  }
}
