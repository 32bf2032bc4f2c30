package io.github.opa4j.internal.wait;

import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Carries a problem to the edge of the running step, where it becomes a {@code StepFailure}. */
@SuppressWarnings("serial") // It never leaves the step.
public final class Unmet extends RuntimeException {
  private final Problem problem;
  private final @Nullable Attempt attempt;

  /** The call to the page that has led to a problem. */
  public record Attempt(Viewpoint viewpoint, Call call) {}

  public Unmet(String kind) {
    this(Problem.of(kind));
  }

  public Unmet(Problem problem) {
    this(problem, null);
  }

  public Unmet(Problem problem, @Nullable Attempt attempt) {
    super(problem.kind());
    this.problem = problem;
    this.attempt = attempt;
  }

  public Problem problem() {
    return problem;
  }

  public Optional<Attempt> attempt() {
    return Optional.ofNullable(attempt);
  }
}
