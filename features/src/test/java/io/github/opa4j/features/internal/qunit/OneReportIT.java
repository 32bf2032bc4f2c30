package io.github.opa4j.features.internal.qunit;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.features.launch.QUnitRun;
import io.github.opa4j.features.qunit.QUnitTests;
import io.github.opa4j.junit.OpaTest;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** QUnit tests, Java tests and their coverage, as a build tool runs them. */
class OneReportIT {
  private static final String APP = "src/test/resources/qunit";

  @TempDir
  Path report;

  @QUnitTests(
      settings = {
        "opa.app=" + APP,
        "opa.qunitPages=test/unit/words.qunit.html, test/faulty/only.qunit.html",
        "opa.qunitWorkers=1",
        "opa.strict=true",
        "opa.coverage=true"
      })
  static class Suites {}

  @MockApp(APP)
  @OpaTest(settings = "opa.coverage=true")
  static class Journeys {
    @Test
    void pressesOnceInEachOfTwoLoads(Opa opa, MockBackend backend) {
      opa.open(backend.appUrl());
      opa.find(id("count")).press();
      opa.read(Script.of("() => { setTimeout(() => location.reload()); }"));
      assertThat(opa.find(id("count"))).hasProperty("text", "none");
      opa.find(id("count")).press();
    }

    @TestFactory
    Stream<DynamicTest> stepless() {
      return Stream.of(
          DynamicTest.dynamicTest("is counted", () -> assertThat(APP).isNotEmpty()));
    }
  }

  private String text(String file) throws IOException {
    return Files.readString(report.resolve(file));
  }

  @Test
  void countsEveryTestAndAddsUpTheirCoverage() throws IOException {
    SummaryGeneratingListener summary = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(Suites.class), selectClass(Journeys.class))
                .configurationParameter("opa.reportDir", report.toString())
                .build(),
            summary);

    assertThat(summary.getSummary().getTestsSucceededCount()).isEqualTo(4);
    assertThat(summary.getSummary().getFailures())
        .extracting(failure -> failure.getException().getMessage())
        .containsExactly(
            "test/faulty/only.qunit.html: QUnit.only is left in this page, so its other tests do not run");
    assertThat(text("junit.xml"))
        .contains(
            "name=\"opa4j\" tests=\"5\" failures=\"1\"",
            "classname=\"test/unit/words.qunit.html\" name=\"many\"",
            "name=\"stepless is counted\"");
    assertThat(text("lcov.info").replace('\n', ' ').split("end_of_record "))
        .satisfiesExactly(
            component -> assertThat(component)
                .contains("SF:webapp/Component.js", "FNDA:2,createContent", "DA:8,2 LF:6 LH:6"),
            unused -> assertThat(unused)
                .contains("SF:webapp/model/unused.js", "FNDA:0,load", "LF:3 LH:0", "BRF:2 BRH:0"),
            words -> assertThat(words)
                .contains(
                    "SF:webapp/model/words.js",
                    "FNDA:5,of FNDA:0,neverCalled FNF:3 FNH:2",
                    "DA:1,3 DA:3,3 DA:5,5 DA:6,0 DA:8,5 DA:10,2 DA:12,2 DA:14,0 DA:16,1 DA:18,0 LF:10 LH:7",
                    "BRDA:5,0,0,0 BRDA:5,0,1,5",
                    "BRF:9 BRH:4"));
  }

  @Test
  void leadsABuiltAppBackToItsTypeScriptAndHoldsItToTheMinimum() throws IOException {
    Settings settings = Settings.load()
        .with("opa.app", "src/test/resources/qunit-built/built")
        .with("opa.coverage", "true")
        .with("opa.coverageMinimum", "lines=51,functions=50")
        .with("opa.reportDir", report.toString());
    StringWriter console = new StringWriter();

    assertThat(QUnitRun.run(settings, new PrintWriter(console))).isFalse();

    String shortfall =
        "JavaScript coverage is below opa.coverageMinimum: 50% of lines instead of 51%.";
    assertThat(console.toString()).contains("1 passed", shortfall);
    assertThat(text("coverage-shortfall.txt")).isEqualTo(shortfall);
    assertThat(text("lcov.info").lines().filter(line -> line.matches("(SF|DA|FN):.*")))
        .containsExactly(
            "SF:webapp/price.ts",
            "FN:6,priceOf",
            "DA:7,1",
            "DA:8,0",
            "DA:10,1",
            "SF:webapp/tax.ts",
            "FN:3,taxOf",
            "DA:4,0");
  }
}
