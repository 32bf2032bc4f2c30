package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okForContentType;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockBackend;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("versions")
class LifeCycleIT extends BrowserCase {
  private static void greet(Opa where) {
    where.find(id("greet")).press();
    assertThat(where.find(id("status"))).hasText("greeted");
  }

  @Test
  void goesOnAfterAReload() {
    show("journeys");
    Control status = byId("status");

    byId("reload").press();
    assertThat(status.text()).isEqualTo("load 2");
    opa.reload();
    assertThat(status.text()).isEqualTo("load 3");
    greet(opa);
  }

  @Test
  void aClickThatAReloadHasSwallowedIsAimedAgain() {
    show("journeys");
    stub(get(urlPathEqualTo("/index.html"))
        .willReturn(ok().withFixedDelay(400).withTransformers(MockBackend.PASS_THROUGH)));
    // The hit test is the last thing that the page does before the click.
    opa.read(Script.of("""
        document => {
          const hitTest = document.elementFromPoint.bind(document);
          document.elementFromPoint = (x, y) => (location.reload(), hitTest(x, y));
        }"""));

    greet(opa);
    assertThat(opa.read(Script.of("() => sessionStorage.loads")).asInt()).isEqualTo(2);
  }

  @Test
  void aFailureNamesAPageThatIsBeingReplaced() {
    show("journeys");
    stub(get(urlPathEqualTo("/index.html"))
        .willReturn(okForContentType("text/html", "<p>Again</p>").withHeader("Refresh", "0")));
    opa.read(Script.of("() => { location.reload(); }"));

    // Each failure meets the page at another moment of its reload.
    for (int failure = 0; failure < 5; failure++) {
      assertThatThrownBy(() -> opa.withTimeout(Duration.ofMillis(50)).waitFor(id("never")))
          .hasMessageContaining("Page:        " + urlOf("journeys"));
    }
  }

  @Test
  void followsARedirectAndALateBootstrap() {
    opa.open(backend.url("redirect.html"));
    greet(opa);

    assumeBundledBootstrap();
    opa.open(backend.url("late.html"));
    greet(opa);
  }

  @Test
  void worksInANewTab() {
    show("journeys");
    byId("newTab").press();

    Opa tab = opa.newWindow();
    greet(tab);
    assertThat(status()).isEqualTo("load 1");
    tab.read(Script.of("document => { document.title = 'Second'; }"));
    assertThat(opa.window("Second").find(id("status"))).hasText("greeted");

    tab.find(id("close")).press();
    greet(opa);
  }

  @Test
  void worksInALateCrossOriginFrameBehindADecoy() {
    String elsewhere = urlOf("journeys").replace("127.0.0.1", "localhost");
    opa.open(Launch.page(backend.url("shell.html")).parameter("app", elsewhere));

    Opa app = opa.appFrame();
    greet(app);
    assertThat(app.find(id("field")).enter("framed")).hasProperty("value", "framed");
    app.find(id("reload")).press();
    assertThat(opa.frame(css("#app")).find(id("status"))).hasText("load 2");
    assertThat(opa.frame(css(".decoy")).findAll(css("a"))).hasTexts("Guest", "Company account");
    assertThat(opa).hasTitle("Shell");
  }

  @Test
  void twoSessionsKeepApart(Opa first, Opa second) {
    first.open(urlOf("journeys"));
    second.open(urlOf("journeys"));

    first.find(id("briefToast")).press();
    second.reload();

    assertThat(first.find(id("status"))).hasText("load 1");
    assertThat(second.find(id("status"))).hasText("load 2");
    assertThat(second.journal()).hasNo(JournalEntry.Kind.TOAST);
  }
}
