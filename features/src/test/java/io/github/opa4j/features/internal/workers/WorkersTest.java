package io.github.opa4j.features.internal.workers;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.support.settings.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkersTest {
  private static final String OPEN = "the app is open";
  private static final Settings APP = Settings.load().with("opa.app", "webapp");

  @TempDir
  Path folder;

  private int workers(Settings settings, int scenarios, String step) throws IOException {
    Path file = Files.writeString(
        folder.resolve("a.feature"),
        "Feature:\n" + ("Scenario:\nGiven " + step + "\n").repeat(scenarios));
    Selection all = Selection.of(List.of(file.toString()), "", new Shard(1, 1));
    return Workers.chosenFor(settings, all.scenarios(), () -> new Machine(8, 16_000));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 16000, 1",
    "2, 8000, 2",
    "4, 16000, 3",
    "64, 256000, 8",
    "8, 4000, 3",
    "8, 1000, 1"
  })
  void aMachineHasRoomByItsCoresAndMemory(int cores, long megabytes, int workers) {
    assertThat(new Machine(cores, megabytes).workers()).isEqualTo(workers);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "11, 1", "12, 2", "20, 3", "100, 6"})
  void aWorkerNeedsEnoughToDo(int scenarios, int workers) throws IOException {
    assertThat(workers(APP, scenarios, OPEN)).isEqualTo(workers);
  }

  @ParameterizedTest
  @CsvSource({
    "opa.url, http://127.0.0.1:8080/",
    "opa.grid, http://127.0.0.1:4444/",
    "opa.headless, false",
    "opa.slow, 300ms",
    "opa.browserArgs, --user-data-dir=profile",
    "opa.pauseOnFailure, true",
    "opa.updatePictures, true"
  })
  void whatIsSharedOrWatchedHasOne(String key, String value) throws IOException {
    assertThat(workers(APP.with(key, value), 100, OPEN)).isOne();
  }

  @Test
  void aScenarioThatOpensAnotherServerKeepsTheRunToOne() throws IOException {
    assertThat(workers(APP, 100, OPEN + " at \"http://127.0.0.1:8080/\"")).isOne();
    assertThat(workers(APP, 100, OPEN + " at \"{env>SHOP}\"")).isOne();
    assertThat(workers(APP, 100, OPEN + " at \"#/orders\"")).isEqualTo(6);
  }

  @Test
  void longScenariosStartFirstAndTheOthersKeepTheirOrder() {
    Map<String, Integer> seconds = Map.of("a", 2, "b", 1, "c", 9, "d", 3, "e", 30);

    List<String> order = StartOrder.of(
        List.of("a", "b", "c", "d", "new", "e", "f"),
        name -> Optional.ofNullable(seconds.get(name)).map(Duration::ofSeconds),
        name -> name.equals("new") ? 20 : name.equals("f") ? 1 : 10);

    assertThat(order).containsExactly("e", "new", "c", "a", "b", "d", "f");
  }

  @Test
  void aFirstRunGoesByTheNumberOfSteps() {
    assertThat(StartOrder.of(List.of(3, 4, 20, 2, 5), steps -> Optional.empty(), steps -> steps))
        .containsExactly(20, 3, 4, 2, 5);
  }
}
