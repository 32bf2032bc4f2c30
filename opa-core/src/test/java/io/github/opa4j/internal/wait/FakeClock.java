package io.github.opa4j.internal.wait;

import io.github.opa4j.StepFailure;
import io.github.opa4j.spi.StepRecord;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Time that passes only when it is told to. */
public final class FakeClock implements Clock {
  private long nanos;

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public void pause(Duration time) {
    nanos += time.toNanos();
  }

  /** Returns steps of 15 s by this clock, whose exceptions stay as they are. */
  public Steps steps(List<StepRecord> finished) {
    return new Steps(this, Duration.ofSeconds(15), new Steps.Hooks() {
      @Override
      public void starting(String description) {}

      @Override
      public Optional<StepFailure> explain(RuntimeException e) {
        return Optional.empty();
      }

      @Override
      public void passing() {}

      @Override
      public String mask(String description) {
        return description;
      }

      @Override
      public void finished(StepRecord step) {
        finished.add(step);
      }
    });
  }
}
