package io.github.opa4j.features.internal.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.features.launch.Typist;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EntriesTest {
  private static Entries entriesOf(Typist typist) {
    return new Entries(typist, line -> line.endsWith(":"));
  }

  private static List<String> all(String... lines) {
    return Stream.generate(entriesOf(new Typist(lines))::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }

  @Test
  void aStepWithoutATableDoesNotWaitForTheNextLine() {
    Typist typist = new Typist("When one", "When two");

    assertThat(entriesOf(typist).next()).contains("When one");
    assertThat(typist.lines).containsExactly("When two");
  }

  @Test
  void aTableEndsAtAnEmptyLineTheNextStepOrTheEnd() {
    assertThat(all("a:", "| 1 |", "", "b:", "| 2 |", "# note", "| 3 |", "c", "d:", "| 4 |"))
        .containsExactly("a:\n| 1 |", "b:\n| 2 |\n# note\n| 3 |", "c", "d:\n| 4 |");
  }

  @Test
  void aDocStringKeepsItsEmptyLines() {
    assertThat(all("a:", "\"\"\"", "", "quit", "\"\"\"", "b"))
        .containsExactly("a:\n\"\"\"\n\nquit\n\"\"\"", "b");
  }

  @Test
  void aPastedFeatureOrMendGivesItsSteps() {
    assertThat(all("Feature: F\n@tag\n Scenario: S\n  When a\n   | 1 |", "  Try:   Then b"))
        .containsExactly("When a\n   | 1 |", "Then b");
  }
}
