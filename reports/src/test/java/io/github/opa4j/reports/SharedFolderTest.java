package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.render.Console;
import io.github.opa4j.reports.internal.run.Heading;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.run.ScenarioRecorder;
import io.github.opa4j.reports.internal.store.ReportFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedFolderTest {
  private static final String FAILED =
      "{\"scenario\":{\"id\":\"a\",\"suite\":\"\",\"name\":\"theirs\",\"status\":\"failed\",\"start\":1,\"millis\":1}}\n";

  @TempDir
  Path folder;

  @Test
  void aRunKeepsTheResultsOfAnotherThatIsStillGoing() throws IOException {
    storeRunOf(ProcessHandle.current().pid(), FAILED);

    passOneScenario();

    assertThat(folder.resolve("junit.xml")).content().contains("tests=\"2\" failures=\"1\"");
  }

  @Test
  void aRunReplacesOneThatIsOver() throws IOException {
    storeRunOf(Integer.MAX_VALUE, FAILED);

    passOneScenario();

    assertThat(folder.resolve("junit.xml")).content().contains("tests=\"1\" failures=\"0\"");
  }

  @Test
  void aRunThatCannotStartTurnsTheReportRed() throws IOException {
    storeRunOf(Integer.MAX_VALUE, FAILED.replace("failed", "passed") + "{\"end\":2}\n");
    StoredResults.in(List.of(folder)).writeReport(folder);

    RunReport.markBroken(folder, "There is no such feature");
    RunReport.markBroken(folder.resolve("unused"), "There is no such feature");

    assertThat(folder.resolve("junit.xml"))
        .content()
        .contains("tests=\"1\" failures=\"1\"", "There is no such feature");
    assertThat(folder.resolve("unused")).doesNotExist();
  }

  private void storeRunOf(long pid, String lines) throws IOException {
    long started = ProcessHandle.current().info().startInstant().orElseThrow().toEpochMilli();
    Path results = Files.createDirectories(folder.resolve("results"));
    Files.writeString(results.resolve("lock"), "");
    Files.writeString(
        results.resolve("run-other.ndjson"),
        "{\"format\":\"opa4j-results\",\"version\":1,\"start\":1,\"owner\":{\"pid\":%d,\"started\":%d,\"daemon\":false}}\n"
                .formatted(pid, started)
            + lines);
  }

  private void passOneScenario() {
    Run run = Running.begin(new ReportFolder(folder));
    run.startAfresh(Console.SILENT);
    ScenarioRecorder scenario = run.startScenario(new Heading("b", "", "ours", List.of(), null));
    scenario.claim();
    scenario.finish(Status.PASSED, null);
    run.end();
  }
}
