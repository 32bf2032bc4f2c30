package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.gherkin.Places;
import io.github.opa4j.features.launch.FeatureRun;
import io.github.opa4j.reports.StoredResults;
import io.github.opa4j.support.text.PathText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs whose steps need no browser. */
class FeatureRunTest {
  private static final String COUNTING = """
      Feature: Counting
        @smoke
        Scenario: One
          Then 1 is positive

        Scenario Outline: Many
          Then <n> is positive

          Examples:
            | n |
            | 2 |
            | 3 |
            | 4 |
      """;

  @TempDir
  Path folder;

  private FeatureRun run(String... paths) {
    return shard("1/1", paths);
  }

  private FeatureRun shard(String share, String... paths) {
    return new FeatureRun(
            Outcome.settings("", folder.resolve("report")).with("opa.shard", share),
            Stream.of(paths).map(path -> folder + "/" + path).toList())
        .glue("io.github.opa4j.features.team");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private static List<String> placesIn(FeatureRun run) {
    return Pattern.compile("(?m)^passed .*/([^/]+:\\d+), ")
        .matcher(Outcome.of(run).console())
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void takesFilesFoldersAndLinesOnceEach() throws IOException {
    write("a ä.feature", COUNTING);
    write("deep/b.feature", COUNTING);

    assertThat(placesIn(run("a ä.feature:3:12")))
        .containsExactly("a ä.feature:3", "a ä.feature:12");
    assertThat(placesIn(run("a ä.feature:4"))).containsExactly("a ä.feature:3");
    assertThat(placesIn(run("deep/b.feature:6"))).hasSize(3);
    assertThat(placesIn(run("", "deep", "a ä.feature:3"))).hasSize(8);
    assertThat(placesIn(run("").tags("@smoke"))).containsExactly("a ä.feature:3", "b.feature:3");
  }

  @Test
  void shardsShareAllScenariosWhateverTheOrderOfTheCall() throws IOException {
    write("a.feature", COUNTING);
    write("b.feature", COUNTING);

    assertThat(placesIn(shard("1/3", "b.feature", "a.feature")))
        .containsExactly("a.feature:3", "a.feature:13", "b.feature:12");
    assertThat(placesIn(shard("2/3", "")))
        .containsExactly("a.feature:11", "b.feature:3", "b.feature:13");
    assertThat(placesIn(shard("3/3", "").workers(2)))
        .containsExactly("a.feature:12", "b.feature:11");
  }

  @Test
  void workersPrintInTheOrderOfTheFilesWhicheverEndsFirst() throws IOException {
    write("a.feature", """
        Feature: Overtaking
          Scenario: Slow
            When it waits until 71 has been judged
          Scenario: Quick
            Then 1 is positive
          Scenario: Behind the quick one
            Then 71 has been judged
        """);

    assertThat(placesIn(run("a.feature").workers(2)))
        .containsExactly("a.feature:2", "a.feature:4", "a.feature:6");
    assertThat(StoredResults.in(List.of(folder.resolve("report"))).durations())
        .hasSize(3)
        .containsKey(Places.of(folder.resolve("a.feature").toUri(), 4));
  }

  @Test
  void printsFailuresAndUndefinedSteps() throws IOException {
    write("a.feature", """
        Feature: Failing
          Scenario: Wrong
            Then -1 is positive
          Scenario: Unknown
            When I clik the "Save" button
        """);

    Outcome outcome = Outcome.of(run("a.feature"));

    assertThat(outcome.passed()).isFalse();
    assertThat(outcome
            .console()
            .replace(File.separatorChar, '/')
            .replace(PathText.of(folder) + "/", "")
            .replaceAll("[\\d.]+ m?s\\)", "…)"))
        .isEqualTo("""
            1 step cannot run:
              a.feature:5: When I clik the "Save" button
                There is no such step. A word is misspelt.
                Perhaps: When I click the "Save" button

            FAILED  Wrong  (a.feature:2, …)
              a.feature:3: Then -1 is positive
                -1 is not positive
            FAILED  Unknown  (a.feature:4, …)
              a.feature:5: When I clik the "Save" button
                There is no such step. A word is misspelt.
                Try: When I click the "Save" button

            Failed: a.feature:2 a.feature:4
            2 scenarios: 0 passed, 2 failed (…)
            Report: report/index.html
            """);
    assertThat(folder.resolve("report/junit.xml")).content().contains("-1 is not positive");
  }

  @Test
  void printsNoPassword() throws IOException {
    write(
        "a.feature",
        "Feature: F\nScenario: S\nWhen I enter \"hunter2\" into the \"Password\" field.");

    assertThat(Outcome.of(run("a.feature")).console()).contains("******").doesNotContain("hunter2");
  }

  @Test
  void aCallThatRunsNothingIsNoPass() throws IOException {
    write("a.feature", COUNTING);
    write("empty/notes.txt", "");
    write("blank.feature", "");
    write("stepless.feature", "Feature: F\n  Scenario: To do\n");

    refuses(() -> run("b.feature"), "There is no feature file or folder");
    refuses(() -> run("empty"), "There is no .feature file in");
    refuses(() -> run("empty:3"), "is a folder, so it has no line 3.");
    refuses(() -> run("blank.feature"), "There is no scenario in");
    refuses(
        () -> run("stepless.feature"), "stepless.feature:2: the scenario \"To do\" has no steps.");
    refuses(() -> run("a.feature:5"), "a.feature:5. Scenarios start at these lines: 3, 6.");
    refuses(
        () -> run("a.feature").tags("smoke"),
        "No scenario matches the tags \"smoke\". They have @smoke.");
    refuses(() -> run("a.feature").tags("@a and"), "An example: \"@smoke and not @slow\".");
    refuses(() -> shard("5/5", "a.feature"), "there are more shards than the 4 scenarios.");
    refuses(() -> shard("0/5", "a.feature"), "must be written as 2/5");
    refuses(() -> shard("3/2", "a.feature"), "must be written as 2/5");
    refuses(() -> run("a.feature").workers(0), "at least 1");
  }

  private static void refuses(Supplier<FeatureRun> run, String message) {
    assertThatThrownBy(() -> Outcome.of(run.get()))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(message);
  }

  @Test
  void builtInStepsMayAlsoBeInTheGlue() throws IOException {
    write("a.feature", COUNTING);

    assertThat(Outcome.of(run("a.feature").glue("io.github.opa4j.features.internal.steps"))
            .passed())
        .isTrue();
  }

  @Test
  void aTeamsOwnStepWinsAgainstABuiltInOne() throws IOException {
    write("a.feature", """
        Feature: F
          Scenario: S
            When I tap the "Save (all)" button
            And I ring the dialog
            Then the tree has 5 rows
        """);

    for (FeatureRun run : List.of(
        run("a.feature"), run("a.feature").glue("io.github.opa4j.features.internal.steps"))) {
      Outcome outcome = Outcome.of(run);
      assertThat(outcome.passed()).as(outcome.console()).isTrue();
    }
  }
}
