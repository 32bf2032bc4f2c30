package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.seeOther;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.unauthorized;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("thorough")
class LogInIT extends BrowserCase {
  private static final String PASSWORD = "s3cret&p@ss";

  @Test
  void logsInThroughAChooserAndAFormOncePerBrowser() {
    stub(get(urlPathEqualTo("/portal")).willReturn(temporaryRedirect("/providers.html")));
    stub(get(urlPathEqualTo("/portal"))
        .withCookie("session", equalTo("ada"))
        .willReturn(temporaryRedirect("/index.html")));
    stub(post("/session").willReturn(seeOther("/login.html")));
    stub(post("/session")
        .withFormParam("password", equalTo(PASSWORD))
        .willReturn(seeOther("/portal").withHeader("Set-Cookie", "session=ada; Path=/; HttpOnly")));
    LogIn chooser = LogIn.press(css("a").and(text("Company account")));

    try (BrowserPool pool = new BrowserPool()) {
      for (int scenario = 0; scenario < 2; scenario++) {
        try (Opa session = pool.newSession(opa.settings())) {
          session.open(
              Launch.page(backend.url("portal")).logIn(chooser.then(LogIn.form("ada", PASSWORD))));
          assertThat(session.find(id("status"))).hasText("load 1");
        }
      }
      backend.wireMock().verify(1, postRequestedFor(urlPathEqualTo("/session")));

      try (Opa stranger = pool.newSession(opa.settings())) {
        stranger.open(backend.url("portal"));
        assertThat(stranger).hasTitle("Providers");
      }
    }
  }

  @Test
  void keepsWhatALogInHasStored() {
    stub(post("/session").willReturn(ok()));
    Launch launch = Launch.page(backend.url("token.html")).logIn(LogIn.form("ada", PASSWORD));
    Script stored = Script.of("() => [localStorage.a, sessionStorage.b, localStorage.mark]");
    String token = "ada's \"</script>\u2028";

    try (BrowserPool pool = new BrowserPool()) {
      for (int scenario = 0; scenario < 2; scenario++) {
        try (Opa session = pool.newSession(opa.settings())) {
          session.open(launch);
          assertThat(session.read(stored).asStrings()).containsExactly(token, token, "");
          session.find(id("remember")).press();
        }
      }
      backend.wireMock().verify(1, postRequestedFor(urlPathEqualTo("/session")));

      try (Opa stranger = pool.newSession(opa.settings())) {
        stranger.open(backend.url("token.html"));
        assertThat(stranger.read(stored).asStrings()).containsOnly("");
      }
    }
  }

  @Test
  void aLogInThatThePageRefusesFailsWithoutThePassword() {
    assertRefused("refusing.html", Duration.ofSeconds(3));
  }

  @Test
  void aLogInThatTheServerRefusesFailsWithoutThePassword() {
    stub(post("/session").willReturn(seeOther("/login.html?tried=s3cret%26p%40ss")));

    // The timeout is for the whole opening, which here loads a second page.
    assertRefused("login.html", Duration.ofSeconds(10));
  }

  private void assertRefused(String page, Duration timeout) {
    Launch launch = Launch.page(backend.url(page)).logIn(LogIn.form("ada", PASSWORD));

    assertThatThrownBy(() -> opa.withTimeout(timeout).open(launch))
        .hasMessageContaining("Actual:      the page still asks for a password")
        .hasMessageContaining(page + "?tried=******")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void logsInWithBasicAuthenticationAndDoesNotPassItOn() {
    stub(get(urlPathEqualTo("/guarded"))
        .willReturn(unauthorized().withHeader("WWW-Authenticate", "Basic realm=\"app\"")));
    stub(get(urlPathEqualTo("/guarded"))
        .withBasicAuth("ada", PASSWORD)
        .willReturn(temporaryRedirect("/index.html")));
    stub(get("/api/missing")
        .willReturn(unauthorized().withHeader("WWW-Authenticate", "Basic realm=\"app\"")));
    stub(get("/api/missing").withBasicAuth("ada", PASSWORD).willReturn(ok()));

    opa.open(Launch.page(backend.url("guarded")).logIn(LogIn.basic("ada", PASSWORD)));
    byId("failedRequest").press();
    assertThat(opa.journal()).hasNoErrors();

    stub(get(urlPathEqualTo("/whoami")).willReturn(ok("nobody")));
    stub(get(urlPathEqualTo("/whoami")).withBasicAuth("ada", PASSWORD).willReturn(ok("ada")));
    opa.open(backend.url("whoami"));
    assertThat(opa.find(css("body"))).hasText("nobody");
  }
}
