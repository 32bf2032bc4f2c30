package io.github.opa4j.internal.session;

import io.github.opa4j.internal.failure.MaskedProblem;
import io.github.opa4j.internal.failure.Wordings;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.spi.Doubt;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.mask.Secrets;
import io.github.opa4j.support.text.Words;
import java.util.HashSet;
import java.util.Set;

/** Tells of each doubt once, or makes it a failure. */
public final class Doubts {
  private final boolean strict;
  private final Steps steps;
  private final Wordings wordings;
  private final Secrets secrets;
  private final Listeners listeners;
  private final Set<String> told = new HashSet<>();
  private final Set<String> raisedAboutTest = new HashSet<>();

  Doubts(boolean strict, Steps steps, Wordings wordings, Secrets secrets, Listeners listeners) {
    this.strict = strict;
    this.steps = steps;
    this.wordings = wordings;
    this.secrets = secrets;
    this.listeners = listeners;
  }

  /** Raises one about the running step. Takes the voice to use if none is running. */
  public void raise(Problem problem, Voice otherwise) {
    raise(problem, otherwise, steps.descriptions().stream().findFirst().orElse(""));
  }

  /** Raises one that has merely become known during the running step. */
  void raiseAboutTest(Problem problem, Voice otherwise) {
    // Its source gives it again and again, but it fails only one step.
    if (raisedAboutTest.add(problem.toString())) {
      raise(problem, otherwise, "");
    }
  }

  private void raise(Problem problem, Voice otherwise, String step) {
    if (listeners.isTelling()) {
      return;
    }
    if (strict) {
      throw new Unmet(problem.withEvidence("strict", true));
    }
    Doubt doubt = new Doubt(
        MaskedProblem.of(problem, secrets),
        secrets.mask(wordings.of(problem, steps.voice().orElse(otherwise)).text()),
        secrets.mask(step));
    if (told.add(doubt.toString()) && !listeners.anyShows(doubt)) {
      System.err.println(Words.forTerminal("opa4j: In doubt: " + doubt));
    }
  }
}
