package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String END = "{\"end\":2}\n";

  @TempDir
  Path folder;

  private Path shard(String name, String status, String end) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(name).resolve("results"))
            .resolve("run-" + name + ".ndjson"),
        """
        {"format":"opa4j-results","version":1,"start":1}
        {"scenario":{"id":"%s","suite":"S","name":"%s","status":"%s","start":1,"millis":1}}
        %s""".formatted(name, name, status, end));
    return folder.resolve(name);
  }

  @Test
  void mergesShards() throws IOException {
    Path merged = folder.resolve("merged");

    Call call = opa(
        "report", "--report-dir", merged, shard("one", "passed", END), shard("two", "failed", END));

    assertThat(call)
        .isEqualTo(
            new Call(1, "1 failed, 1 passed\nReport: " + merged.resolve("index.html") + "\n", ""));
    assertThat(merged.resolve("junit.xml")).content().contains("name=\"one\"", "name=\"two\"");
  }

  @Test
  void passesOnlyARunThatFinished() throws IOException {
    assertThat(opa("report", shard("whole", "passed", END)).exit()).isZero();

    Call killed = opa("report", shard("killed", "passed", ""));

    assertThat(killed.exit()).isEqualTo(1);
    assertThat(killed.err())
        .isEqualTo(
            "opa: Warning: The run was stopped or is still going. This report has what had finished.\n");
    assertThat(folder.resolve("killed/index.html")).exists();
  }

  @Test
  void aRunThatExitsWith2LeavesNoGreenReport() throws IOException {
    for (String fault : List.of("--nope", "missing.feature")) {
      Path green = shard(fault.replaceAll("\\W", ""), "passed", END);
      assertThat(opa("report", green).exit()).isZero();

      Call call = opa("run", "--app", Call.WALKTHROUGH, "--report-dir", green, fault);

      assertThat(call.exit()).isEqualTo(2);
      assertThat(green.resolve("junit.xml")).content().contains("tests=\"1\" failures=\"1\"");
    }
  }

  @Test
  void refusesAMissingShard() throws IOException {
    Call call =
        opa("report", "--report-dir", folder, shard("one", "passed", END), folder.resolve("two"));

    assertThat(call)
        .isEqualTo(new Call(2, "", "opa: There is no folder " + folder.resolve("two") + ".\n"));
    assertThat(folder.resolve("index.html")).doesNotExist();
  }
}
