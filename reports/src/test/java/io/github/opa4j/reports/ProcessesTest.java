package io.github.opa4j.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs features in JVMs of their own, which fork, follow each other and get killed. */
@Timeout(120)
class ProcessesTest {
  private static final String HANGING = "src/test/resources/features/plain/hanging.feature";

  @TempDir
  Path folder;

  @TempDir
  Path github;

  static final class Runner {
    public static void main(String[] arguments) {
      Launches.execute(Map.of("opa.reportDir", arguments[0]), selectFile(arguments[1]));
    }
  }

  /** A fork is known by Surefire's booter on its command line, and belongs to the JVM above it. */
  private Process start(String feature, boolean asFork) throws IOException {
    ProcessBuilder process = new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        Runner.class.getName(),
        folder.toString(),
        feature,
        asFork ? "surefirebooter" : "alone");
    process.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    process.environment().put("GITHUB_STEP_SUMMARY", github.resolve("summary").toString());
    return process.redirectErrorStream(true).start();
  }

  private Process startHanging() throws IOException {
    Process process = start(HANGING, false);
    assertThat(process.inputReader(UTF_8).lines().anyMatch("hanging"::equals)).isTrue();
    return process;
  }

  @Test
  void replacesAKilledRunAndMergesTheForksOfTheNext() throws Exception {
    startHanging().destroyForcibly().waitFor();

    Results killed = Launches.results(folder);
    assertThat(killed.scenarios()).extracting(Scenario::name).containsExactly("First", "Second");
    assertThat(killed.complete()).isFalse();
    assertThat(folder.resolve("index.html"))
        .content()
        .contains("before the kill", "The run was stopped");

    Path mine = Files.writeString(folder.resolve("results/notes.txt"), "mine");
    Files.writeString(github.resolve("summary"), "An earlier line\n");
    Process first = start(CucumberRunTest.FEATURE, true);
    Process second = start(CucumberRunTest.FEATURE, true);
    assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
    assertThat(start(CucumberRunTest.FEATURE, true).waitFor()).isZero();

    assertThat(Launches.allText(folder)).doesNotContain("before the kill", "The run was stopped");
    assertThat(folder.resolve("junit.xml")).content().contains("tests=\"15\" failures=\"6\"");
    CucumberRunTest.assertMessages(folder, 15);
    assertThat(mine).exists();
    assertThat(github.resolve("summary"))
        .content()
        .startsWith("An earlier line\n")
        .containsOnlyOnce("## opa4j")
        .contains("6 failed, 9 passed");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no signal that asks a process to end")
  void namesTheScenarioThatWasRunningWhenToldToStop() throws Exception {
    Process process = startHanging();

    process.toHandle().destroy();
    process.waitFor();

    Results results = Launches.results(folder);
    assertThat(results.scenarios())
        .extracting(Scenario::name, Scenario::status)
        .containsExactly(
            tuple("First", Status.FAILED),
            tuple("Second", Status.PASSED),
            tuple("Third", Status.INTERRUPTED));
    assertThat(folder.resolve("junit.xml"))
        .content()
        .contains("interrupted: When a step never ends");
    assertThat(folder.resolve("cucumber.ndjson")).content().contains("\"success\":false");
  }
}
