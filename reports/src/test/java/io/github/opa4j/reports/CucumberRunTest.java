package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import io.cucumber.core.feature.FeatureWithLines;
import io.cucumber.core.feature.GluePath;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.messages.ndjson.Deserializer;
import io.cucumber.messages.types.Envelope;
import io.cucumber.tagexpressions.TagExpressionParser;
import io.github.opa4j.reports.internal.model.Attachment;
import io.github.opa4j.reports.internal.model.Failure;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.model.Step;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CucumberRunTest {
  static final String FEATURE = "src/test/resources/features/plain/accounts.feature";

  @TempDir
  Path folder;

  @Test
  void reportsEachScenarioBesideATeamsOwnPlugin(@TempDir Path own) throws IOException {
    Launches.Outcome outcome = Launches.run(
        Map.of(
            "opa.reportDir",
            folder.toString(),
            "cucumber.plugin",
            "rerun:" + own.resolve("rerun.txt")),
        selectFile(FEATURE));

    assertRun();
    assertThat(own.resolve("rerun.txt")).content().contains("accounts.feature:10");
    assertThat(outcome.console().replaceAll("[\\d.]+ s\\b", "1 s"))
        .startsWith("""
            passed  Accounts <b>: Attaching (1 s)
            FAILED  Accounts <b>: Failing before the password (1 s)
            passed  Accounts <b>: Logging in (line 22) (1 s)
            passed  Accounts <b>: Logging in (line 23) (1 s)
            FAILED  Accounts <b>: Misspelling (1 s)

            FAILED  Accounts <b>: Failing before the password (src/test/resources/features/plain/accounts.feature:11)
              When a step fails with "no such account"
              no such account
            """)
        .endsWith("2 failed, 3 passed in 1 s\nReport: " + folder.resolve("index.html") + "\n");
  }

  @Test
  void keepsParallelScenariosApart() throws IOException {
    Launches.run(
        Map.of(
            "opa.reportDir", folder.toString(),
            "cucumber.execution.parallel.enabled", "true",
            "cucumber.execution.parallel.config.strategy", "fixed",
            "cucumber.execution.parallel.config.fixed.parallelism", "4"),
        selectFile(FEATURE));

    assertRun();
  }

  @Test
  void replacesTheLastReportWhenAProgramRunsCucumberItself() throws IOException {
    for (int threads : List.of(1, 3)) {
      try (RunReport report = RunReport.open(folder)) {
        io.cucumber.core.runtime.Runtime.builder()
            .withRuntimeOptions(new RuntimeOptionsBuilder()
                .addFeature(FeatureWithLines.parse(FEATURE))
                .addGlue(GluePath.parse("io.github.opa4j.reports.glue"))
                .addTagFilter(TagExpressionParser.parse("not @later"))
                .setThreads(threads)
                .build())
            .withAdditionalPlugins(report)
            .build()
            .run();
      }

      assertRun();
    }
  }

  private void assertRun() throws IOException {
    Results results = Launches.results(folder);
    assertThat(results.warnings()).isEmpty();
    assertThat(results.scenarios())
        .hasSize(5)
        .allMatch(each -> each.tags().equals(List.of("accounts")));
    Scenario failing = Launches.scenario(results, "Failing before the password");
    assertThat(failing.steps())
        .extracting(Step::title, Step::status)
        .containsExactly(
            tuple("Given a step passes", Status.PASSED),
            tuple("When a step fails with \"no such account\"", Status.FAILED),
            tuple("And I enter \"******\" into the \"Password\" field", Status.SKIPPED),
            tuple("And a step has the table", Status.SKIPPED));
    assertThat(failing.failure().step()).isEqualTo(1);
    Failure undefined = Launches.scenario(results, "Misspelling").failure();
    assertThat(undefined.cause()).isEqualTo("Undefined step: nobody has defined this");
    assertThat(undefined.message()).contains("@When(\"nobody has defined this\")");
    assertThat(Launches.scenario(results, "Attaching").attachments())
        .extracting(Attachment::name, Attachment::text)
        .containsExactly(tuple("Log", "hello <world>"), tuple("invoice.pdf", null));
    assertThat(Launches.allText(folder)).contains("| User     | ada").doesNotContain("never-typed");
    assertMessages(folder, 5);
  }

  /** Reads the messages with Cucumber's own reader, and checks that each refers only to earlier ones. */
  static void assertMessages(Path folder, int scenarios) throws IOException {
    Deserializer<Envelope> reader =
        io.cucumber.messages.ndjson.Json.instance().orElseThrow().deserializer(Envelope.class);
    List<Envelope> all = new ArrayList<>();
    Set<String> known = new HashSet<>();
    for (String line : Files.readAllLines(folder.resolve("cucumber.ndjson"))) {
      Envelope envelope = reader.readValue(line);
      all.add(envelope);
      envelope
          .getGherkinDocument()
          .ifPresent(document -> known.add(document.getUri().orElseThrow()));
      envelope.getPickle().ifPresent(pickle -> assertThat(known).contains(pickle.getUri()));
      Pattern.compile("\"id\":\"([^\"]+)")
          .matcher(line)
          .results()
          .forEach(id -> known.add(id.group(1)));
      if (envelope.getSuggestion().isEmpty()) {
        Pattern.compile("(?<!worker)Ids?\":\\[?\"([^\"]+)")
            .matcher(line)
            .results()
            .forEach(id -> assertThat(known).as(line).contains(id.group(1)));
      }
    }
    assertThat(all).filteredOn(each -> each.getMeta().isPresent()).containsExactly(all.get(0));
    assertThat(all)
        .filteredOn(each -> each.getTestRunStarted().isPresent())
        .containsExactly(all.get(1));
    assertThat(all)
        .filteredOn(each -> each.getTestRunFinished().isPresent())
        .containsExactly(all.get(all.size() - 1));
    assertThat(all).filteredOn(each -> each.getTestCaseFinished().isPresent()).hasSize(scenarios);
  }
}
