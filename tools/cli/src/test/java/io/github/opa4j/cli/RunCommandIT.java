package io.github.opa4j.cli;

import static io.github.opa4j.cli.Call.WALKTHROUGH;
import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandIT {
  private static final String FEATURE = """
      Feature: Exit codes
        Scenario: Right
          Given the app is open
          Then I see the text "Hallo World"

        Scenario: Wrong
          Given the app is open
          When I press the "helloDialogButon" button
      """;

  @TempDir
  Path folder;

  @Test
  void exitsWith0AndWritesTheReportIfItsShardPasses() throws IOException {
    Call call = run("--shard", "1/2", "-Dopa.language=de");

    assertThat(call.exit()).as(call.out()).isZero();
    assertThat(folder.resolve("report/index.html")).exists();
    assertThat(folder.resolve("report/cucumber.ndjson")).exists();
    assertThat(folder.resolve("report/junit.xml"))
        .content()
        .contains("Right")
        .doesNotContain("Wrong");
  }

  @Test
  void exitsWith1IfAScenarioFails() throws IOException {
    Call call = run("--shard", "2/2", "--timeout", "500ms");

    assertThat(call.out()).contains("500 ms", "helloDialogButton");
    assertThat(call.exit()).isEqualTo(1);
  }

  @Test
  void exitsWith2IfThereIsNoBrowser() throws IOException {
    Call call = run("-Dopa.browserBinary=" + folder.resolve("none"));

    assertThat(call.err()).startsWith("opa: opa.browserBinary names ").hasLineCount(1);
    assertThat(call.exit()).isEqualTo(2);
  }

  private Call run(String... options) throws IOException {
    Path feature = Files.writeString(folder.resolve("exit.feature"), FEATURE);
    Stream<Object> common =
        Stream.of("run", feature, "--app", WALKTHROUGH, "--report-dir", folder.resolve("report"));
    return opa(Stream.concat(common, Stream.of(options)).toArray());
  }
}
