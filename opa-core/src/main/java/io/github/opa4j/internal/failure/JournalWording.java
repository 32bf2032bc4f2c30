package io.github.opa4j.internal.failure;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.ProblemWording;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.text.Words;
import java.util.Optional;

/** Words what the journal has against a check or a test. */
public final class JournalWording implements ProblemWording {

  @Override
  public Optional<String> word(Problem problem, Voice voice) {
    Value details = problem.details();
    return Optional.ofNullable(
        switch (problem.kind()) {
          case "unwantedToast" -> "that toast has appeared, and no check has used it";
          case "unwantedEntries" -> "it has " + details.get("texts");
          case "unwantedErrors" ->
            "it has " + Words.count(details.get("count").asInt(), "page error");
          default -> null;
        });
  }
}
