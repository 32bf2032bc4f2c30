package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A message that starts with "Failed:" has come before the deadline. */
@Tag("thorough")
class BrokenAppIT extends BrowserCase {
  private static final Path APP = Path.of(PAGES, "faulty");

  @Test
  void absenceProvesNothingWhereTheRoutesViewFailed() {
    opa.open(backend.url("faulty/index.html"));

    for (String view : List.of("Gone", "Damaged")) {
      opa.goToHash(view.toLowerCase(Locale.ROOT));
      assertThatThrownBy(() -> assertThat(opa.find(text("Delete"))).isNotVisible())
          .hasMessageStartingWith("Failed: ")
          .hasMessageContaining("the route's view faulty." + view
              + " did not load, so a control's absence proves nothing: ");
      opa.back();
      assertThat(opa.find(text("Delete"))).isNotVisible();
    }
    assertThat(opa.journal()).hasError("Gone.view.xml").hasError("Paje");
    assertThat(failureOf(Opa::back))
        .startsWith("Failed: go back\n  Cause:       there is no page to go back to");
  }

  @Test
  void aMissingLibraryEndsTheStartAtOnce() throws IOException {
    String manifest = Files.readString(APP.resolve("manifest.json"));
    String page = Files.readString(APP.resolve("index.html"));
    stub(get(urlPathEqualTo("/faulty/manifest.json"))
        .willReturn(okJson(manifest.replace("\"sap.m\": {}", "\"sap.m\": {}, \"no.such\": {}"))));
    stub(get(urlPathEqualTo("/faulty/boot"))
        .willReturn(
            ok(page.replace("data-sap-ui-async", "data-sap-ui-libs='no.such' data-sap-ui-async"))
                .withHeader("Content-Type", "text/html")));

    for (Launch launch : List.of(
        Launch.page(backend.url("faulty/index.html")),
        Launch.page(backend.url("faulty/boot")),
        Launch.page(urlOf("shelled")),
        Launch.page(urlOf("shelled&async")),
        Launch.page(urlOf("no/such/library")),
        Launch.component(backend.url("faulty/"))
            .bootstrap(backend.url("resources/sap-ui-core.js")))) {
      assertThatThrownBy(() -> opa.withTimeout(Duration.ofSeconds(25)).open(launch))
          .hasMessageStartingWith("Failed: open")
          .hasMessageFindingMatch(
              "Cause: +(.* did not start:|UI5 has stopped rendering, after) .*no/such/library.js");
    }
  }

  @Test
  void anEndlessLoopEndsItsStepAndTheNextSessionRuns() {
    try (BrowserPool pool = new BrowserPool()) {
      try (Opa stuck = pool.newSession(opa.settings())) {
        stuck.open(urlOf("doubts"));
        Control loop = stuck.withTimeout(Duration.ofSeconds(3)).find(text("loop"));

        assertThatThrownBy(loop::press).hasMessage("""
            Failed after 3 s: press text("loop")
              Cause:       the page does not answer: a script never ends, or the server does not send it""");
      }
      try (Opa next = pool.newSession(opa.settings())) {
        next.open(urlOf("doubts"));
        assertThat(next.find(text("loop"))).isVisible();
      }
    }
  }
}
