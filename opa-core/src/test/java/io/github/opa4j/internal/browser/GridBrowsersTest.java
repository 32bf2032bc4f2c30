package io.github.opa4j.internal.browser;

import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.delete;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.unauthorized;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Wire;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a stand-in, for the Grids and clouds that cannot be started here. */
class GridBrowsersTest {
  private static final String PLAIN =
      "{\"browserName\": \"chrome\", \"browserVersion\": \"140.0.1\", \"platformName\": \"Windows 11\"}";
  private static final String MANAGED =
      "{\"browserName\": \"chrome\", \"se:downloadsEnabled\": true}";
  private static final String FIREFOX = MANAGED.replace("chrome", "firefox");
  private static final String CLOUD =
      "opa.capabilities={\"c:options\": {\"accessKey\": \"hush-hush\"}}";

  private static final WireMockServer GRID =
      new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort().jettyStopTimeout(0L));

  @BeforeAll
  static void start() {
    GRID.start();
  }

  @AfterAll
  static void stop() {
    GRID.stop();
  }

  @BeforeEach
  void giveSessions() {
    GRID.resetAll();
    answer(session("{}"));
    GRID.stubFor(get("/wd/hub/session/1/window").willReturn(okJson("{\"value\": \"w\"}")));
    GRID.stubFor(delete("/wd/hub/session/1").willReturn(okJson("{\"value\": null}")));
  }

  private static ResponseDefinitionBuilder session(String capabilities) {
    return okJson("{\"value\": {\"sessionId\": \"1\", \"capabilities\": " + capabilities + "}}");
  }

  private static void answer(ResponseDefinitionBuilder response) {
    GRID.stubFor(post("/wd/hub/session").willReturn(response));
  }

  private static ResponseDefinitionBuilder status(String... stereotypes) {
    return okJson(Stream.of(stereotypes)
        .map(each -> "{\"availability\": \"UP\", \"slots\": [{\"stereotype\": " + each + "}]}")
        .collect(Collectors.joining(",", "{\"value\": {\"nodes\": [", "]}}")));
  }

  private static void offer(String... stereotypes) {
    GRID.stubFor(get("/wd/hub/status").willReturn(status(stereotypes)));
  }

  private static Browser browser(String... more) {
    Settings settings = Settings.load()
        .with("opa.browser", "chrome")
        .with("opa.grid", "http://ada:p%2Fss@word+1@127.0.0.1:" + GRID.port() + "/wd/hub")
        .with("opa.gridNodeTimeout", "1ms")
        .withAll(List.of(more));
    return Browsers.start(BrowserSpec.of(settings::get));
  }

  private static List<Boolean> downloadsAskedFor(String... more) {
    GRID.resetRequests();
    browser(more).close();
    String body =
        GRID.findAll(postRequestedFor(urlEqualTo("/wd/hub/session"))).get(0).getBodyAsString();
    return Wire.parse(body).get("capabilities").get("firstMatch").asList().stream()
        .map(choice -> choice.get("se:downloadsEnabled").is(true))
        .toList();
  }

  @Test
  void downloadsAreAskedForWhereAMatchingNodeHasThem() {
    assertThat(downloadsAskedFor()).as("with no status").containsExactly(true, false);
    GRID.stubFor(get("/wd/hub/status").willReturn(okJson("{\"value\": \"up\"}")));
    assertThat(downloadsAskedFor()).as("with a vendor's status").containsExactly(true, false);
    offer(PLAIN, FIREFOX);
    assertThat(downloadsAskedFor()).containsExactly(false);
    offer(PLAIN, MANAGED);
    assertThat(downloadsAskedFor()).containsExactly(true);
    assertThat(downloadsAskedFor("opa.capabilities={\"se:downloadsEnabled\": false}"))
        .containsExactly(false);
  }

  @Test
  void aCloudThatOnlyEchoesTheCapabilityHasNoDownloads() {
    answer(session(MANAGED));
    try (Browser browser = browser()) {
      assertThat(browser.downloads().orElseThrow().areInReach()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "browserVersion, 140, 1",
    "browserVersion, 14, 0",
    "browserVersion, stable, 1",
    "platformName, windows, 1",
    "platformName, linux, 0",
    "browserName, MicrosoftEdge, 0"
  })
  void slotsMatchAsInTheGrid(String name, String value, int slots) {
    assertThat(new GridStatus(List.of(Wire.parse(PLAIN))).slotsFor(Value.of(Map.of(name, value))))
        .hasSize(slots);
  }

  @Test
  void withoutAMatchingNodeItSaysWhatThereIs() {
    offer(PLAIN, PLAIN, FIREFOX);
    answer(session("{}").withFixedDelay(60_000));

    assertThatThrownBy(() ->
            browser("opa.capabilities={\"browserVersion\": \"99\", \"platformName\": \"linux\"}"))
        .isInstanceOf(SetupException.class)
        .hasMessage("""
            Could not start a browser on the Grid at http://127.0.0.1:%d/wd/hub: it has no node that matches.
              Asked for:   chrome 99 on linux
              It offers:   chrome 140.0.1 on Windows 11 (2 slots), firefox with managed downloads (1 slot)
              Cure:        Change opa.browser or opa.capabilities, or add such a node. If the Grid starts \
            nodes on demand, raise opa.gridNodeTimeout, which is 1 ms.""", GRID.port());
    offer();
    assertThatThrownBy(GridBrowsersTest::browser)
        .hasMessageContaining("It offers:   nothing, since no node is up");
  }

  @Test
  void aNodeThatJoinsIsWaitedForBeyondThatLimit() {
    GRID.stubFor(
        get("/wd/hub/status").inScenario("scaling").willSetStateTo("up").willReturn(status()));
    GRID.stubFor(get("/wd/hub/status")
        .inScenario("scaling")
        .whenScenarioStateIs("up")
        .willReturn(status(PLAIN)));
    answer(session("{}").withFixedDelay(1200));

    assertThat(downloadsAskedFor()).containsExactly(true, false);
  }

  @Test
  void everyRequestLogsIn() {
    browser().close();

    assertThat(GRID.findAll(anyRequestedFor(anyUrl())))
        .hasSize(4)
        .extracting(request -> request.getHeader("Authorization"))
        .containsOnly("Basic YWRhOnAvc3NAd29yZCsx");
  }

  @Test
  void noSecretComesBackInAMessage() {
    String echo =
        "{\"value\": {\"error\": \"unknown error\", \"message\": \"No p/ss@word+1 or hush-hush\"}}";
    answer(session("{\"c:options\": {\"accessKey\": \"hush-hush\"}}"));
    GRID.stubFor(get("/wd/hub/session/1/title").willReturn(jsonResponse(echo, 500)));
    try (Browser browser = browser(CLOUD)) {
      assertThatThrownBy(browser.driver()::getTitle)
          .hasMessageContainingAll("No ****** or ******", "accessKey: ******")
          .hasMessageNotContainingAny("hush", "word+1");
    }

    answer(jsonResponse(echo, 500));
    assertThatThrownBy(() -> browser(CLOUD))
        .hasMessageEndingWith("/wd/hub: it answers 500: No ****** or ******\n  Asked for:   chrome")
        .hasNoCause();
    assertThatThrownBy(() -> browser("opa.grid=htps://ada:hush@grid"))
        .hasMessageStartingWith("opa.grid is \"htps://ada:******@grid\"");
  }

  @Test
  void aRefusalComesWithItsCure() {
    answer(unauthorized().withBody("Wrong key"));
    assertThatThrownBy(GridBrowsersTest::browser)
        .hasMessageContainingAll("it answers 401: Wrong key", "Check the user and key");
    assertThatThrownBy(() -> browser("opa.grid=http://127.0.0.1:" + GRID.port()))
        .hasMessageContainingAll("it answers 404", "ends in /wd/hub");
    answer(new ResponseDefinitionBuilder().withFault(Fault.EMPTY_RESPONSE));
    assertThatThrownBy(GridBrowsersTest::browser).hasMessageContaining("it does not answer: ");
  }
}
