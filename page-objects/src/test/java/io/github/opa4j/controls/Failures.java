package io.github.opa4j.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.opa4j.Opa;
import io.github.opa4j.StepFailure;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Provokes failures quickly, and returns the part of their text that is the same on every run. */
final class Failures {
  private Failures() {}

  static String messageOf(Opa opa, Consumer<Opa> failing) {
    return messageOf(opa, Duration.ZERO, failing);
  }

  static String messageOf(Opa opa, Duration timeout, Consumer<Opa> failing) {
    // With the page at rest, one look is enough.
    opa.hash();
    StepFailure failure =
        catchThrowableOfType(StepFailure.class, () -> failing.accept(opa.withTimeout(timeout)));
    assertThat(failure).as("the step's failure").isNotNull();
    return failure
            .getMessage()
            .replaceFirst("^Failed after [^:]*", "Failed")
            .replaceFirst("(?s)\\n  (Busy with|Page errors|Page):.*", "")
        + "\n";
  }

  /** Returns the expected and the actual value that an IDE would compare. */
  static List<Object> valuesOf(Opa opa, Consumer<Opa> failing) {
    opa.hash();
    StepFailure failure = catchThrowableOfType(
        StepFailure.class, () -> failing.accept(opa.withTimeout(Duration.ZERO)));
    return List.of(failure.getExpected().getValue(), failure.getActual().getValue());
  }
}
