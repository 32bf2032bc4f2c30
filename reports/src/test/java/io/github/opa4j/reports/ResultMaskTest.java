package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.render.Console;
import io.github.opa4j.reports.internal.run.Heading;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.run.ScenarioRecorder;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.ResultMask;
import io.github.opa4j.support.mask.Mask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultMaskTest {
  @Test
  void keepsTheStructureOfAResultWhateverThePasswordIs() {
    ResultMask mask = new ResultMask(new Mask(List.of("failed", "bin")));
    String file = "0123456789abcdef01234567.bin";

    assertThat(mask.message(
            Map.of("status", "failed", "astNodeIds", List.of("failed"), "text", "typed failed")))
        .isEqualTo(
            Map.of("status", "failed", "astNodeIds", List.of("failed"), "text", "typed ******"));
    assertThat(mask.scenario(Map.of(
            "status", "failed",
            "journal", List.of(Map.of("kind", "failed")),
            "theirs",
                List.of(Map.of(
                    "status", "failed", "userId", "failed", "keyFile", "failed", "picture",
                    file)))))
        .isEqualTo(Map.of(
            "status", "failed",
            "journal", List.of(Map.of("kind", "failed")),
            "theirs",
                List.of(Map.of(
                    "status", "******", "userId", "******", "keyFile", "******", "picture",
                    file))));
  }

  @Test
  void hidesASecretInResultsThatWereWrittenBeforeItWasKnown(@TempDir Path folder)
      throws IOException {
    Run run = Running.begin(new ReportFolder(folder));
    run.startAfresh(Console.SILENT);
    for (String name : List.of("shows s3cr3t-word", "types it")) {
      ScenarioRecorder scenario = run.startScenario(
          new Heading(Integer.toString(name.length()), "", name, List.of(), null));
      scenario.claim();
      scenario.addSecrets(name.equals("types it") ? List.of("s3cr3t-word") : List.of());
      scenario.finish(Status.PASSED, null);
    }
    run.end();

    assertThat(Launches.allText(folder)).contains("shows ******").doesNotContain("s3cr3t-word");
  }
}
