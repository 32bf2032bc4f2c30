package io.github.opa4j.features.internal.qunit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import io.github.opa4j.reports.spi.FinishedTest;
import io.github.opa4j.spi.StepRecord;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class SuiteRunIT {
  private static final String UNIT = "test/unit/verdicts.qunit.html?noglobals > Verdicts";

  private final Map<String, FinishedTest> tests = new TreeMap<>();

  private void run(String... settings) {
    Settings all = Settings.load().with("opa.app", "src/test/resources/qunit");
    for (String setting : settings) {
      all = all.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    new SuiteRun(all)
        .run(
            test ->
                assertThat(tests.put(test.suite() + ": " + test.name(), test)).isNull(),
            line -> {});
  }

  private List<String> verdicts() {
    return tests.entrySet().stream()
        .map(
            test -> test.getKey().replaceAll("test/\\w+/|\\.qunit\\.html|\\?noglobals", "") + " -> "
                + test.getValue()
                    .error()
                    .map(error -> error.getMessage().lines().findFirst().orElse(""))
                    .orElse("passed"))
        .toList();
  }

  private List<String> rows(String test) {
    return tests.get(test).rows().stream()
        .map(row -> row.section() + ": " + row.members().get("text"))
        .toList();
  }

  @Test
  void runsNestedSuitesOfBothStylesAsAPlainBrowserWould() {
    run("opa.qunitWorkers=3");

    assertThat(verdicts())
        .containsExactlyInAnyOrder(
            "verdicts > Verdicts: compares -> the <price>",
            "verdicts > Verdicts: skipped -> QUnit.skip",
            "verdicts > Verdicts: still to do -> todo: it still fails",
            "verdicts > Verdicts: done by now -> This todo test has no failing assertion. Make it an ordinary test.",
            "verdicts > Verdicts > Browser: is plain -> passed",
            "verdicts > Verdicts > Browser: keeps a fake clock to itself -> passed",
            "verdicts > Verdicts > Browser: alerts -> passed",
            "old > QUnit 1: waits -> passed",
            "old > QUnit 1: differs -> An assertion failed",
            "journeys > Component: starts -> passed",
            "journeys > Component: counts -> passed",
            "journeys > Same app: goes on counting -> passed",
            "journeys > Frame: has no animations -> passed",
            "journeys > Feature: Counting: Scenario: At first -> passed",
            "pace > Pace: counts on animations -> passed",
            "pace > Pace: is wrong -> It does not say three");

    FinishedTest compares = tests.get(UNIT + ": compares");
    assertThat(compares.error().orElseThrow()).hasMessage("""
        the <price>
          Expected:    {
                         "price": 3
                       }
          Actual:      {
                         "price": 2
                       }
          At:          Object.<anonymous> (webapp/test/unit/verdicts.qunit.html?noglobals:11:14)
          Also failed: last
          At:          Object.<anonymous> (webapp/test/unit/verdicts.qunit.html?noglobals:12:14)
          Page errors: The basket is gone""");
    assertThat(compares.steps())
        .extracting(StepRecord::description)
        .containsExactly("first", "the <price>", "last");
    assertThat(tests.get("test/unit/old.qunit.html > QUnit 1: differs").error().orElseThrow())
        .hasMessageContaining("Expected:    \"b\"\n  Actual:      \"a\"");

    FinishedTest wrong = tests.get("pace > Pace: is wrong");
    assertThat(wrong.screenshot()).isPresent();
    assertThat(wrong.error().orElseThrow())
        .hasMessageContainingAll("Opa timeout after 1 seconds", "test/starter/pace.qunit.js:");
    assertThat(rows("pace > Pace: counts on animations"))
        .anyMatch(row -> row.startsWith("attachments: It failed with short polls"));
    assertThat(rows("journeys > Component: counts")).isEmpty();
  }

  @Test
  void failsEachFaultyPageWithItsCauseAndRunsTheOthers() {
    run(
        "opa.qunitPages=test/faulty/testsuite.qunit.html",
        "opa.qunitTimeout=4s",
        "opa.qunitWorkers=3");

    String stalled = "the page has stalled: no test has asserted or ended for 4 s";
    assertThat(verdicts())
        .containsExactlyInAnyOrder(
            "missing: the page itself -> test/faulty/missing.qunit.html: the page does not load: HTTP 404",
            "empty: the page itself -> test/faulty/empty.qunit.html: it runs no test",
            "throws: passes -> passed",
            "throws: the page itself -> test/faulty/throws.qunit.html: it throws outside a test: Uncaught Error: Out of place (test/faulty/throws.qunit.html:7)",
            "unresolved: the page itself -> test/faulty/unresolved.qunit.html: it throws outside a test: Unhandled rejection:"
                + " ModuleError: failed to load 'Typo.js' from ./Typo.js: script load error",
            "stalls > First: never ends -> The test did not end: " + stalled,
            "stalls > First: comes after it -> Not run, since " + stalled,
            "stalls > Second: still runs -> passed",
            "loops: loops -> The test did not end: the page does not answer, as in an endless loop",
            "leaves: reloads -> The test did not end: the page was reloaded or left for another",
            "late: comes late -> passed",
            "only: is alone -> passed");
    assertThat(rows("test/faulty/only.qunit.html: is alone"))
        .containsExactly("doubts: QUnit.only is left in this page, so its other tests do not run");
  }

  @Test
  void hurriesJourneysInFramesTooUnlessToldNotTo() {
    String test = "journeys > Frame: has no animations";
    String[] frame = {
      "opa.qunitPages=test/starter/testsuite.qunit.html, journeys", "opa.qunitModule=frame"
    };

    run(frame);
    assertThat(tests).containsOnlyKeys(test);
    assertThat(tests.remove(test).steps())
        .extracting(StepRecord::description)
        .contains("Animations: none");

    run(frame[0], frame[1], "opa.animations=true");
    assertThat(tests.get(test).steps())
        .extracting(StepRecord::description)
        .contains("Animations: full");
  }
}
