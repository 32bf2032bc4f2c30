package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockApp;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ClockIT extends BrowserCase {
  private static final Script YEAR = Script.of("() => new window.Date().getFullYear()");

  @Test
  void thePageSeesTheDateAndItsTimersFallDue() {
    String app = urlOf("clock");

    opa.clock().setToday(LocalDate.of(2131, 5, 9));
    opa.open(app);
    opa.find(id("timeOut")).press();
    opa.clock().advance(Duration.ofMinutes(30));
    assertThat(opa.find(id("status"))).containsText("Signed out at 2131-05-09");

    assertThat(status()).matches(".* 12:2\\d");
    assertThat(opa.clock().instant()).isBetween("2131-05-09T12:30:00Z", "2131-05-09T12:40:00Z");
    assertThat(opa.read(Script.of("""
                    ({ defaultView: { Date, Intl } }) => [
                      Date().slice(11, 15), new Date(Date.now()).getFullYear(), new Date(0).getFullYear(),
                      new Intl.DateTimeFormat("en", { year: "numeric" }).format(),
                      window.Temporal?.Now.plainDateISO().year ?? 2131,
                      new (class extends Date {})() instanceof Date, new Date().constructor === Date,
                    ].join()""")).asString()).isEqualTo("2131,2131,1970,2131,2131,true,true");

    byId("debounce").press();
    assertThat(status()).isEqualTo("Debounced");

    byId("countDown").press();
    opa.clock().advance(Duration.ofDays(1));
    assertThat(byId("count").text()).isEqualTo("0 left");

    stub(get("/polled").willReturn(ok()));
    byId("poll").press();
    opa.clock().advance(Duration.ofSeconds(6 * 60 + 1));
    assertThat(byId("count").text()).isEqualTo("6");
    opa.clock().advance(Duration.ofDays(1));
    assertThat(byId("count").text()).isEqualTo("27");

    opa.read(Script.of("() => console.error('Now')"));
    assertThat(opa.journal().entries().get(0).time()).isBefore(Instant.now().plusSeconds(3600));
    assertThat(opa.journal()).hasError("Now");
    assertThatThrownBy(() -> opa.clock().advance(Duration.ofMinutes(-90)))
        .hasMessage("Time passes forward, and by 1,000 years at most, but not by -1 h -30 min");
  }

  @Test
  @Tag("thorough")
  void timePassesWithoutADateAndAcrossDocuments() {
    show("clock");
    byId("soon").press();
    opa.clock().advance(Duration.ofSeconds(118));
    assertThat(byId("status")).hasText("Due by itself");

    opa.clock().set(Instant.parse("2131-05-09T12:00:00Z"));
    byId("leave").press();
    opa.clock().advance(Duration.ofHours(2));
    assertThat(byId("status")).hasText(Pattern.compile("^2131-05-09 14:0"));
  }

  @Test
  @MockApp("../examples/orders/webapp")
  void theBackendFollows() throws IOException {
    URI count = URI.create(backend.odata().url() + "Orders/$count?$filter=year(now())%20eq%202132");
    opa.clock().setToday(LocalDate.of(2131, 12, 31));
    assertThat(count.toURL().openStream()).hasContent("0");
    opa.clock().advance(Duration.ofDays(1));
    assertThat(count.toURL().openStream()).asString(UTF_8).isNotEqualTo("0");
  }

  @Test
  @Tag("thorough")
  void nothingReachesTheNextTest() {
    String page = backend.url("plain/index.html");
    Script flag = Script.of("() => window.flags?.newCheckout ?? 'none'");
    try (BrowserPool pool = new BrowserPool()) {
      try (Opa opa = pool.newSession(Settings.load())) {
        opa.addStartUpScript(
            Script.of("(document, ui5, on) => { window.flags = { newCheckout: on }; }")
                .with(true));
        opa.open(page);

        assertThat(opa.read(flag).asBoolean()).isTrue();
        opa.clock().setToday(LocalDate.of(2131, 5, 9));
        assertThat(opa.read(YEAR).asInt()).isEqualTo(2131);
      }
      try (Opa next = pool.newSession(Settings.load())) {
        next.open(page);
        assertThat(next.read(flag).asString()).isEqualTo("none");
        assertThat(next.read(YEAR).asInt()).isLessThan(2131);

        OwnProtocol.preload(next.driver(), "window.flags = { newCheckout: 'leaked' };");
        next.reload();
        assertThat(next.read(flag).asString()).isEqualTo("leaked");
      }
      try (Opa last = pool.newSession(Settings.load())) {
        last.open(page);
        assertThat(last.read(flag).asString()).isEqualTo("none");
      }
    }
  }

  @Test
  void framesAndTheLaunchsZoneCountAndBrokenScriptsSaySo() {
    assertThatThrownBy(() -> opa.addStartUpScript(Script.of("() => {")))
        .hasMessageContainingAll("Failed: add a start-up script", "a script threw");
    opa.addStartUpScript(Script.of("() => { throw new Error('No flags'); }"));
    opa.clock().setToday(LocalDate.of(2131, 12, 31));
    opa.open(Launch.page(backend.url("plain/index.html")).timeZone(ZoneId.of("Pacific/Auckland")));
    assertThat(opa.journal()).hasError("A start-up script threw Error: No flags");

    Opa frame = opa.frame(css("iframe").nth(0));
    assertThat(frame.read(YEAR).asInt()).isEqualTo(2131);
    frame.read(Script.of("() => void setTimeout(() => (window.rang = true), 3_600_000)"));
    opa.clock().advance(Duration.ofHours(13));
    assertThat(frame.read(YEAR).asInt()).isEqualTo(2132);
    assertThat(frame.read(Script.of("() => window.rang")).asBoolean()).isTrue();
  }
}
