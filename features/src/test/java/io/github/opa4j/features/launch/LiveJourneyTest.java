package io.github.opa4j.features.launch;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Settings;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LiveJourneyTest {
  @AutoClose
  private final LiveJourney live = new LiveJourney(
      Settings.load(),
      Path.of("new.feature"),
      List.of("io.github.opa4j.features.launch.pantry", "io.github.opa4j.features.team"));

  private void checkStock(String lines) {
    live.run("Then the pantry's list is:\n\"\"\"\n" + lines + "\n\"\"\"");
  }

  @Test
  void aTeamsHooksAndTypesWorkAndItsObjectsLastUntilARestart() {
    live.run("Given the pantry gets a jar of jam");
    live.run("And the pantry gets:\n| label |\n| honey |");
    checkStock("salt\npepper\njam\nhoney");

    live.restart();

    checkStock("salt\npepper");
    assertThatThrownBy(() -> checkStock("salt")).isInstanceOf(AssertionError.class);
  }

  @Test
  void aTeamsWordsWinAsInARunAndWhatCannotRunSaysWhy() {
    live.run("When I ring the dialog");
    live.run("Then the tree has 3 rows");

    assertThatThrownBy(() -> live.run("Given the pantry gets:"))
        .hasMessage("This step needs a data table or a doc string below it.");
    assertThatThrownBy(() -> live.run("Then 1 is positive\n| 1 |"))
        .hasMessage("This step takes no data table.");
    assertThatThrownBy(() -> live.run("Given the pantry gets:\n| label |\n| a | b |"))
        .hasMessageStartingWith("It is no Gherkin: ");
    assertThatThrownBy(() -> live.run("Then 1 is positive\nAnd 2 is positive"))
        .hasMessageStartingWith("This is not one step: ");
  }
}
