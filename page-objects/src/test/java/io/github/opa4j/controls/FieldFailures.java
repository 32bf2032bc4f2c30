package io.github.opa4j.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.opa4j.Opa;
import io.github.opa4j.StepFailure;
import java.time.Duration;
import java.util.function.Consumer;

/** Catches failures whose messages tests pin. */
final class FieldFailures {
  private FieldFailures() {}

  /** Runs a step on the idle page with no time to wait, and returns its message without the lines that vary. */
  static String failureOf(Opa opa, Consumer<Opa> step) {
    opa.hash();
    Throwable thrown = catchThrowable(() -> step.accept(opa.withTimeout(Duration.ZERO)));
    assertThat(thrown).isInstanceOf(StepFailure.class);
    return thrown
        .getMessage()
        .replaceFirst("^Failed after [^:]+", "Failed")
        .replaceFirst("(?s)\n  (Busy with|Page errors|Page):.*", "");
  }
}
