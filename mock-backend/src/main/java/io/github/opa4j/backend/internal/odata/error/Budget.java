package io.github.opa4j.backend.internal.odata.error;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

/** Bounds the work that a short URL can multiply: nested lambdas, cyclic expands, patterns. */
public final class Budget {
  private long steps;
  private long expanded;

  /** Counts related rows visited, or characters that a pattern looked at. */
  public void spend(long count) {
    steps += count;
    if (steps > Limits.EVALUATION_STEPS) {
      throw badRequest("The query needs more than the limit of " + Limits.EVALUATION_STEPS
          + " steps for its navigations, patterns and transformations");
    }
  }

  /** The steps that one item costs under so much query text: a long filter costs more. */
  public static int weightOf(int characters) {
    return 1 + characters / 50;
  }

  /** Counts entities that {@code $expand} adds to the answer. */
  public void expand(int count) {
    expanded += count;
    if (expanded > Limits.EXPANDED_ENTITIES) {
      throw badRequest(
          "$expand yields more than the limit of " + Limits.EXPANDED_ENTITIES + " entities");
    }
  }
}
