package io.github.opa4j.testng;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.testng.samples.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs TestNG as Gradle or an IDE does: by itself, and with nothing of JUnit on the class path. */
@Tag("thorough")
class PlainTestNgIT {
  private static final Path REPORT = Path.of("target/samples/report");

  private static String run() throws IOException {
    String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !Path.of(entry)
            .getFileName()
            .toString()
            .matches("(cucumber-)?junit-(jupiter|platform).*"))
        .collect(Collectors.joining(File.pathSeparator));
    Process jvm = new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dopa.reportDir=" + REPORT,
            "-Dopa.app=" + Samples.APP,
            "-cp",
            classPath,
            "org.testng.TestNG",
            "-d",
            "target/samples/testng",
            "src/test/resources/samples/suite.xml")
        .redirectErrorStream(true)
        .start();
    return new String(jvm.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void testsAndScenariosGetTheirVerdictsAndOneReport() throws IOException {
    String console = run();

    assertThat(console.lines())
        .as(console)
        .filteredOn(line -> line.matches("(passed|skipped|FAILED) .* \\([\\d.]+ s\\)"))
        .map(line -> line.replaceFirst(" \\([\\d.]+ s\\)$", ""))
        .containsExactlyInAnyOrder(
            "passed  Single: reads the invoices",
            "FAILED  Single: looksInVain",
            "skipped Single: restsOnThat",
            "FAILED  Single: isInDoubt",
            "FAILED  Single: needsTwoAttempts",
            "passed  Single: needsTwoAttempts",
            "passed  Sample: Seeing the heading",
            "FAILED  Sample: Guessing a step",
            "passed  Rows: haveTheirOwnBackend [\"Milk\"]",
            "passed  Rows: haveTheirOwnBackend [\"Milk\"]",
            "FAILED  WithoutApp: neverRuns",
            "FAILED  Early: asksEarly",
            "skipped Early: neverStarts",
            "passed  Together: starts",
            "FAILED  Together: goesOn",
            "skipped Together: comesTooLate",
            "FAILED  Unordered: a",
            "skipped Unordered: b");
    assertThat(console)
        .containsOnlyOnce("Report: ")
        .contains(
            "Passes: 7, Failures: 5, Skips: 5",
            "Configuration Failures: 2",
            "1 retried",
            "opa.strict makes this doubt a failure",
            "There is no backend, because WithoutApp has no @MockApp.",
            "Each test has its own session and backend, so only a test",
            "The tests of an @OpaJourney need an order.");
    assertThat(REPORT.resolve("junit.xml"))
        .content()
        .contains("The journey has ended, since goesOn has failed");
  }
}
