package io.github.opa4j.reports.internal.run;

import io.github.opa4j.support.mask.SecretGuesser;
import java.util.List;
import java.util.stream.Stream;

/** A Gherkin step as it is written, with the rows of its table. */
public record PlannedStep(String text, List<List<String>> table) {

  public List<String> secrets(SecretGuesser guesser) {
    return Stream.concat(guesser.inStep(text).stream(), guesser.inTable(table).stream())
        .toList();
  }
}
