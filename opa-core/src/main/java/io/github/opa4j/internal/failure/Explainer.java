package io.github.opa4j.internal.failure;

import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.app.MissingLibraries;
import io.github.opa4j.support.mask.Secrets;
import io.github.opa4j.support.tests.UserCode;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Gathers, once, all that explains a failed step. */
public final class Explainer {
  private static final Set<String> PAGE_OUT_OF_REACH =
      Set.of("browserGone", "nativeDialog", "noAnswer", "windowClosed");

  private final Steps steps;
  private final Witness witness;
  private final Secrets secrets;
  private final Wordings wordings;
  private final Path screenshots;

  public Explainer(
      Steps steps, Witness witness, Secrets secrets, Wordings wordings, Path screenshots) {
    this.steps = steps;
    this.witness = witness;
    this.secrets = secrets;
    this.wordings = wordings;
    this.screenshots = screenshots;
  }

  /** Takes the voice to use if no step is running. */
  public StepFailure explain(Unmet unmet, Voice otherwise) {
    Problem problem = unmet.problem();
    boolean look = witness.canLook() && !PAGE_OUT_OF_REACH.contains(problem.kind());
    if (problem.kind().equals("blankPage") && !witness.wasOpened()) {
      problem = Problem.of("noPage");
    }
    if (problem.details().get("matches").isList()) {
      problem = problem.withCandidates(problem.details().get("matches").asList());
    }
    if (unmet.attempt().isPresent()) {
      problem = withSelector(problem, unmet.attempt().get(), look);
    }
    secrets.aboutToType("");
    return worded(withPage(problem, look), steps.voice().orElse(otherwise));
  }

  private Problem withSelector(Problem problem, Unmet.Attempt attempt, boolean look) {
    Query query = attempt.call().query();
    if (query == null) {
      return problem;
    }
    Optional<Value> found = look ? witness.diagnose(attempt.viewpoint(), query) : Optional.empty();
    if (found.isEmpty()) {
      return problem.about(query.description());
    }
    if (found.get().get("secret").asBoolean()) {
      secrets.addWhatIsBeingTyped();
    }
    Diagnosis diagnosis = new Diagnosis(query, found.get());
    Problem refined = diagnosis.refine(problem, attempt.call()).about(query.description());
    return diagnosis.explains(problem) ? refined.withEvidence("popups", quotedPopups()) : refined;
  }

  /** Returns the toasts and message boxes that have said what a step looks for in vain. */
  private List<Map<String, String>> quotedPopups() {
    return witness.popups().stream()
        .filter(popup -> steps.descriptions().stream()
            .anyMatch(step -> step.contains(Words.literal(popup.get("text")))))
        .distinct()
        .toList();
  }

  private Problem withPage(Problem problem, boolean look) {
    Problem located =
        look ? witness.url().map(url -> problem.withEvidence("url", url)).orElse(problem) : problem;
    Problem told = (look ? withMissingLibraries(located) : located)
        .withEvidence("pageErrors", witness.pageErrors())
        .withEvidence("messageBoxes", look ? witness.openMessageBoxes() : List.of());
    return look ? witness.screenshot().map(png -> withScreenshot(told, png)).orElse(told) : told;
  }

  private Problem withMissingLibraries(Problem problem) {
    MissingLibraries missing = problem.kind().equals("missingLibraries")
        ? MissingLibraries.NONE
        : witness.missingLibraries();
    return missing.what().isEmpty()
        ? problem
        : problem.withEvidence("missing", missing.what()).withEvidence("cure", missing.cure());
  }

  private Problem withScreenshot(Problem problem, byte[] png) {
    try {
      String name = "failure-" + UUID.randomUUID().toString().substring(0, 8) + ".png";
      Path file = Files.write(Files.createDirectories(screenshots).resolve(name), png);
      return problem.withEvidence("screenshot", file.toAbsolutePath().toString());
    } catch (IOException e) {
      return problem.withEvidence("screenshotError", "could not be saved: " + e);
    }
  }

  private StepFailure worded(Problem problem, Voice voice) {
    FailureText text = new FailureText(
        problem, wordings.of(problem, voice), voice, steps.descriptions(), steps.exceededTimeout());
    StepFailure failure =
        StepFailure.of(text.explanation(secrets::mask), MaskedProblem.of(problem, secrets));
    failure.setStackTrace(UserCode.stack());
    return failure;
  }
}
