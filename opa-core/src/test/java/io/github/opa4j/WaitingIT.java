package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("versions")
class WaitingIT extends BrowserCase {
  @BeforeEach
  void open() {
    stub(get("/api/slow").willReturn(ok().withFixedDelay(200)));
    stub(get("/api/slow.js")
        .willReturn(ok("").withHeader("Content-Type", "text/javascript").withFixedDelay(300)));
    stub(get("/api/trickle").willReturn(ok("x".repeat(3000)).withChunkedDribbleDelay(3, 400)));
    stub(get("/api/never").willReturn(ok().withFixedDelay(30_000)));
    stub(get(urlPathEqualTo("/api/poll")).willReturn(ok().withFixedDelay(120)));
    stub(post("/api/$batch").willReturn(ok().withFixedDelay(150)));
    stub(post("/api/rows").willReturn(ok().withFixedDelay(60)));
    show("waiting");
  }

  @Test
  void aSingleReadingComesAfterTheWorkThatAPressHasStarted() {
    for (String work : List.of(
        "debounce",
        "xhr",
        "fetchBody",
        "script",
        "chain",
        "frames",
        "saves",
        "removedScript",
        "busyDialog",
        "busyIndicator",
        "navigate")) {
      byId(work).press();
      assertThat(status()).isEqualTo(work + " done");
    }
  }

  @Test
  void aDenialOrCountComesAfterUi5HasNoticedNewSizes() {
    show("sizes");
    for (int presses = 1; presses <= 6; presses++) {
      byId("widen").press();
      assertThat(opa.findAll(Selectors.type("sap.m.Text")).count()).isEqualTo(presses % 2);
    }

    byId("widen").press();
    assertThat(failureNowOf(quick -> assertThat(quick.find(id("odd"))).isNotVisible()))
        .startsWith("Failed: check that id(\"odd\") is not visible");
  }

  @Test
  void waitsForARequestToAnInPageMock() {
    byId("inPageMock").press();
    assertThat(status()).isEqualTo("inPageMock done");
  }

  @Test
  void retriesWhatComesLaterThanIdle() {
    byId("longTimer").press();
    assertThat(byId("status")).hasText("longTimer done");

    byId("lateButton").press();
    byId("late").press();
    assertThat(status()).isEqualTo("late pressed");
  }

  @Test
  void pollingDoesNotKeepThePageBusyNorHideRealWork() {
    byId("polls").press();
    for (String work : List.of("debounce", "xhr", "chain", "debounce", "debounce")) {
      byId(work).press();
      assertThat(status()).isEqualTo(work + " done");
    }
  }

  @Test
  void ignoreRulesSeeInsideABatch() {
    opa.ignoreRequests(Pattern.compile("/Status\\("));
    byId("batchPolls").press();
    assertThat(status()).isEqualTo("batchPolls done");

    byId("mixedBatch").press();
    assertThat(status()).isEqualTo("mixedBatch done");
  }

  @Test
  void namesARequestThatNeverEndsAndLetsOneStepPassIt() {
    byId("never").press();

    assertThat(failureNowOf(quick -> quick.find(id("xhr")).press()))
        .startsWith("""
            Failed: press id("xhr")
              Cause:       the page did not become idle
              Busy with:   GET /api/never, for T""")
        .endsWith("(if it is meant to stay open, use opa.ignoreRequests or withoutIdleWait)");
    assertThat(opa.withoutIdleWait().find(id("status"))).hasText("ready");
  }

  @Test
  void oneDeadlineCoversAllThatAStepDoes() {
    // Each wait alone would end within the limit.
    assertThatThrownBy(() -> opa.withTimeout(Duration.ofMillis(2500)).step("wait twice", () -> {
          byId("longTimer").press();
          assertThat(byId("status")).hasText("longTimer done");
          byId("lateButton").press();
          opa.waitFor(id("late"));
        }))
        .isInstanceOf(StepFailure.class)
        .hasMessageStartingWith("Failed after 2.5 s: wait twice\n  While: ");
  }
}
