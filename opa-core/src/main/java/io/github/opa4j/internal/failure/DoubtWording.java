package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.doubts.BackendDoubts;
import io.github.opa4j.support.text.Words;
import java.util.Optional;

/** Words why a step or test that passes may test nothing. */
public final class DoubtWording implements ProblemWording {

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    Value text = details.get("text");
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "unexpectedException" ->
            "no check has expected the uncaught exception " + Words.shortened(text.asString(), 200)
                + (details.get("source").is("")
                    ? ""
                    : " (" + details.get("source").asString() + ")");
          case "unexpectedViewFailure" ->
            "no check has expected that a view does not load: " + text.asString();
          case "missingLibraries" -> text.asString();
          case "oldToast" -> "the toast " + text + " is left over from before the last action";
          case "toastStillShows" ->
            "the toast " + text
                + " is still showing; it counts as gone only because a check has used it";
          case BackendDoubts.KIND -> text.asString();
          default -> null;
        });
  }

  @Override
  public boolean standsAlone() {
    return true;
  }
}
