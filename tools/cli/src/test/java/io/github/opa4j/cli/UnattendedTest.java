package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.terminal.Surroundings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** What waits for a person must not wait where there is none. */
@Timeout(120)
class UnattendedTest {
  @Test
  void onACiServerWatchingRunsOnceAndNothingPauses(@TempDir Path folder) throws IOException {
    Path feature = Files.writeString(
        folder.resolve("a.feature"), "Feature:\nScenario:\nThen nothing is known\n");
    StringWriter out = new StringWriter();
    CommandLine opa = Main.commandLine().setOut(new PrintWriter(out));
    RunCommand run = opa.getSubcommands().get("run").getCommand();
    run.journeys.environment = Map.of("BUILD_NUMBER", "7");

    int exit = opa.execute(
        "run",
        "--app",
        Call.WALKTHROUGH,
        "--watch",
        "--pause-on-failure",
        "--report-dir",
        folder.resolve("report").toString(),
        feature.toString());

    assertThat(exit).isEqualTo(Exit.FAILED);
    assertThat(out.toString())
        .startsWith("This runs only once, since BUILD_NUMBER is set, as on a CI server.");
  }

  @Test
  void aPersonCanDenyBeingACiServer() {
    assertThat(Surroundings.signOfCi(Map.of("CI", "true"))).contains("CI");
    assertThat(Surroundings.signOfCi(Map.of("CI", "false", "BUILD_NUMBER", "7")))
        .isEmpty();
    assertThat(Surroundings.signOfCi(Map.of("CI", "", "HOME", "/"))).isEmpty();
  }

  @Test
  void aSilentPipeIsToldFromOneThatHasEndedAndLosesNoLine() throws IOException {
    PrintWriter out = new PrintWriter(new StringWriter());
    assertThat(new Pipe(InputStream.nullInputStream(), out).awaitInput("", Duration.ofHours(1)))
        .isTrue();

    try (PipedOutputStream script = new PipedOutputStream()) {
      Pipe pipe = new Pipe(new PipedInputStream(script), out);
      assertThat(pipe.awaitInput("", Duration.ofMillis(1))).isFalse();
      script.write("Größe\r\n".getBytes(StandardCharsets.UTF_8));
      script.flush();
      assertThat(pipe.readLine("")).contains("Größe");
    }
  }

  @Test
  void glueThatIsNotThereIsABadCall() {
    assertThat(Call.opa("try", "--app", Call.WALKTHROUGH, "--glue", "com.acme").err())
        .isEqualTo(
            "opa: There is no package com.acme. Name its compiled classes with --class-path\n");
  }
}
