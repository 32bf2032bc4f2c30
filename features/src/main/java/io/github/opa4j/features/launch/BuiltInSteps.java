package io.github.opa4j.features.launch;

import io.github.opa4j.features.internal.StepList;

/** The steps that need no glue of a team's own. */
public final class BuiltInSteps {
  private BuiltInSteps() {}

  /** Returns them by topic, for a terminal. */
  public static String asText() {
    return StepList.asText();
  }
}
