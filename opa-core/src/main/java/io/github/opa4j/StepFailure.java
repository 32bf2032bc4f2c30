package io.github.opa4j;

import io.github.opa4j.spi.Problem;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A step did not happen or a check did not hold. The message says why. */
public final class StepFailure extends AssertionFailedError {
  private static final long serialVersionUID = 1L;

  private final String summary;
  private final transient @Nullable Problem problem;

  private StepFailure(String message, String summary, Problem problem) {
    super(message);
    this.summary = summary;
    this.problem = problem;
  }

  private StepFailure(String message, String summary, Problem problem, String expected) {
    super(message, expected, problem.actual().orElse(""));
    this.summary = summary;
    this.problem = problem;
  }

  /** Takes finished words. A step uses {@link Opa#failure(Problem)}, which finds them. */
  public static StepFailure of(String message, String summary, Problem problem) {
    return problem
        .expected()
        .map(expected -> new StepFailure(message, summary, problem, expected))
        .orElseGet(() -> new StepFailure(message, summary, problem));
  }

  /** Returns what was wrong, in words that other failures share if they have the same cause. */
  public String summary() {
    return summary;
  }

  /** Returns what was wrong as data, with secrets masked. After serialisation only its words are left. */
  public Problem problem() {
    return problem != null ? problem : Problem.said(summary);
  }
}
