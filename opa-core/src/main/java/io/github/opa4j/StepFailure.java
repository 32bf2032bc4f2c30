package io.github.opa4j;

import io.github.opa4j.internal.events.StepRecord;
import java.util.function.Function;
import org.opentest4j.AssertionFailedError;

/** A step did not happen or a check did not hold. The message says why. */
public final class StepFailure extends AssertionFailedError {
  private static final long serialVersionUID = 1L;

  private final transient Function<Throwable, StepRecord.Failure> details;

  StepFailure(String message, Function<Throwable, StepRecord.Failure> details) {
    super(message);
    this.details = details;
    setStackTrace(UserCode.stack());
  }

  StepRecord.Failure details() {
    return details.apply(this);
  }
}
