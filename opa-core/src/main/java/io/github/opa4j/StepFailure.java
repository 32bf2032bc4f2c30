package io.github.opa4j;

import io.github.opa4j.spi.Explanation;
import io.github.opa4j.spi.Problem;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A step did not happen or a check did not hold. The message says why. */
public final class StepFailure extends AssertionFailedError {
  private static final long serialVersionUID = 1L;

  private final Explanation explanation;
  private final transient @Nullable Problem problem;

  private StepFailure(Explanation explanation, Problem problem) {
    super(explanation.toString());
    this.explanation = explanation;
    this.problem = problem;
  }

  private StepFailure(Explanation explanation, Problem problem, String expected, String actual) {
    super(explanation.toString(), expected, actual);
    this.explanation = explanation;
    this.problem = problem;
  }

  /** Takes finished words. A step uses {@link Opa#failure(Problem)}, which finds them. */
  public static StepFailure of(Explanation explanation, Problem problem) {
    Value values = problem.evidence().get("values");
    if (!values.isNull()) {
      return new StepFailure(
          explanation,
          problem,
          values.get("expected").asString(),
          values.get("actual").asString());
    }
    return problem
        .expected()
        .map(expected ->
            new StepFailure(explanation, problem, expected, problem.actual().orElse("")))
        .orElseGet(() -> new StepFailure(explanation, problem));
  }

  /** Returns the message in its parts. */
  public Explanation explanation() {
    return explanation;
  }

  /** Returns what was wrong as data, with secrets masked. After serialisation only its words are left. */
  public Problem problem() {
    return problem != null ? problem : Problem.said(explanation.summary());
  }
}
