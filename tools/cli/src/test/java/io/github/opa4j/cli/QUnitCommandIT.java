package io.github.opa4j.cli;

import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.cli.Call.opa;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockBackend;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QUnitCommandIT {
  private static final String APP = "../../features/src/test/resources/qunit";

  @TempDir
  Path report;

  @Test
  void runsAServedAppsPageAndShowsItsCoverageLineByLine() {
    try (MockBackend server = MockBackend.builder().app(Path.of(APP)).start()) {
      Call call = opa(
          "qunit",
          "--url",
          server.url("index.html"),
          "--coverage",
          "--report-dir",
          report,
          "test/unit/words.qunit.html");

      assertThat(call.exit()).as(call.err()).isZero();
      assertThat(call.out())
          .contains(
              "passed  test/unit/words.qunit.html: many",
              "JavaScript coverage: 50% of 10 lines, 66.6% of 3 functions, 22.2% of 9 branches.",
              "The app's folder is not known");
    }
    try (MockBackend server = MockBackend.builder().app(report).start();
        Opa reader = Opa.start(Settings.load())) {
      reader.open(server.url("index.html#scripts"));
      reader.find(css(".script summary")).press();

      assertThat(reader.find(css(".listing .missed code").nth(0)))
          .containsText("throw new RangeError");
    }
  }

  @Test
  void exitsWithOneForAFailureAndTwoForAFilterThatLeavesNothing() {
    String page = "test/unit/old.qunit.html";
    Call failing = opa("qunit", "--app", APP, "--report-dir", report, "--name", "DIFFERS", page);
    Call empty = opa("qunit", "--app", APP, "--report-dir", report, "--module", "typo", page);

    assertThat(failing.exit()).isEqualTo(1);
    assertThat(failing.out()).contains("FAILED  " + page + " > QUnit 1: differs", "\n1 failed in ");
    assertThat(empty.exit()).isEqualTo(2);
    assertThat(empty.err())
        .isEqualTo(
            "opa: No QUnit test matches opa.qunitPages=" + page + " and opa.qunitModule=typo.\n");
  }
}
