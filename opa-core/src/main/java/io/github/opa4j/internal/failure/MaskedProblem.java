package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.mask.Secrets;
import io.github.opa4j.support.text.TextTrees;
import java.util.Map;

/** Hides secrets in a problem's data, before it leaves the session. */
public final class MaskedProblem {
  private MaskedProblem() {}

  public static Problem of(Problem problem, Secrets secrets) {
    Problem masked = Problem.of(
            problem.kind(), masked(problem.details(), secrets).asMap())
        .withCandidates(
            problem.candidates().stream().map(each -> masked(each, secrets)).toList());
    if (problem.subject().isPresent()) {
      masked = masked.about(secrets.mask(problem.subject().get()));
    }
    if (problem.expected().isPresent()) {
      masked = masked.comparing(
          secrets.mask(problem.expected().get()), secrets.mask(problem.actual().orElse("")));
    }
    for (Map.Entry<String, Value> each : problem.evidence().asMap().entrySet()) {
      // The file's name is ours, and must still lead to it.
      boolean ours = each.getKey().equals("screenshot");
      masked = masked.withEvidence(
          each.getKey(), ours ? each.getValue() : masked(each.getValue(), secrets));
    }
    return masked;
  }

  private static Value masked(Value data, Secrets secrets) {
    return Value.of(TextTrees.map(data.asObject(), secrets::mask));
  }
}
