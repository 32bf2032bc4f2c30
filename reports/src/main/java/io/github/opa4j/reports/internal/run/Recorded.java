package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.spi.StepRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A step as it happened, with its secrets still in it. */
sealed interface Recorded {

  /** A step of a session, with the page as it left it if that was worth a look. */
  record Action(StepRecord step, AtomicReference<@Nullable PageCapture> frame) implements Recorded {
    static Action of(StepRecord step, @Nullable PageCapture page) {
      return new Action(step, new AtomicReference<>(page));
    }

    @Nullable
    PageCapture page() {
      return frame.get();
    }
  }

  /** A Gherkin step or hook. */
  record Group(
      OpenStep heading,
      Instant start,
      Duration duration,
      Status status,
      @Nullable Throwable error,
      List<Action> actions)
      implements Recorded {

    Group withError(Throwable other) {
      return new Group(heading, start, duration, status, other, actions);
    }
  }
}
