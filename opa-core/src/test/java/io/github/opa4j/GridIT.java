package io.github.opa4j;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okForContentType;
import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

@EnabledIfSystemProperty(
    named = "grid.jars",
    matches = ".+",
    disabledReason = "needs -Dgrid.jars=$(.ci/grid)")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GridIT {
  @TempDir
  static Path folder;

  static Grid grid;
  static Settings settings;
  static MockBackend backend;
  static BrowserPool pool;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    Settings local = Settings.load();
    grid = new Grid(3, local, folder);
    settings = local.with("opa.grid", grid.url());
    if ("root".equals(System.getProperty("user.name")) && !BrowserCase.isFirefox()) {
      settings = settings.with("opa.browserArgs", "--no-sandbox");
    }
    backend =
        MockBackend.builder().app(Path.of(BrowserCase.PAGES)).host("localhost").start();
    pool = new BrowserPool();
  }

  @AfterAll
  static void stop() {
    if (pool != null) {
      pool.close();
      backend.close();
    }
    if (grid != null) {
      grid.close();
    }
  }

  private static long busyNodes() {
    return grid.nodes.stream()
        .filter(node -> node.children().findAny().isPresent())
        .count();
  }

  @Test
  void theAgentIsThereBeforeThePagesFirstScript() {
    backend
        .wireMock()
        .stubFor(get("/early.html?sap-ui-animationMode=none")
            .willReturn(okForContentType("text/html", "<script>console.error('first')</script>")));

    try (Opa opa = pool.newSession(settings)) {
      opa.open(backend.url("early.html"));

      assertThat(opa.journal().entries()).extracting(JournalEntry::text).contains("first");
      assertThat(opa.read(Script.of("() => location.hostname")).asString()).isEqualTo("localhost");
    }
  }

  @Test
  void aBackendOutOfTheNodesReachIsExplained() {
    MockBackend gone = MockBackend.builder().app(Path.of(BrowserCase.PAGES)).start();
    gone.close();

    try (Opa opa = pool.newSession(settings)) {
      assertThatThrownBy(() -> opa.open(gone.appUrl()))
          .hasMessageContainingAll("the browser could not load the page", "set opa.backendHost");
    }
  }

  @Test
  void filesTravelBothWays() throws IOException {
    try (Opa opa = pool.newSession(settings)) {
      opa.open(backend.url("index.html?case=actions"));
      opa.find(id("uploader")).upload(Files.writeString(folder.resolve("a nöte.txt"), "hello"));

      assertThat(opa.find(id("status"))).hasText("uploaded hello");
      assertThat(opa.find(id("download")).download()).hasFileName("list.csv").hasContent("a;b");
      assertThat(opa.find(id("download")).download()).hasFileName("list.csv");
    }
  }

  @Test
  void twoSessionsRunOnTwoNodes() {
    try (Opa one = pool.newSession(settings);
        Opa two = pool.newSession(settings)) {
      one.open(backend.appUrl());
      two.open(backend.appUrl());
      one.find(id("greet")).press();

      assertThat(one.find(id("status"))).hasText("greeted");
      assertThat(two.find(id("status")).text()).isNotEqualTo("greeted");
      assertThat(busyNodes()).isEqualTo(2);
    }
  }

  @Test
  @Order(Integer.MAX_VALUE - 1)
  void withoutManagedDownloadsOnlyADownloadFails() {
    Settings plain = settings.with("opa.capabilities", """
        {"team:kind": "plain",
         "goog:chromeOptions": {"args": ["--js-flags=--expose-gc"]},
         "team:options": {"accessKey": "k3y-of-the-team"}}""");
    try (Opa opa = pool.newSession(plain)) {
      opa.open(backend.url("index.html?case=actions"));

      assertThatThrownBy(() -> opa.find(id("download")).download())
          .hasMessageStartingWith("Failed: ")
          .hasMessageContaining(
              "does not hand out downloads; start it with --enable-managed-downloads true");
      assertThat(opa.read(Script.of("() => typeof gc")).asString())
          .isEqualTo(BrowserCase.isFirefox() ? "undefined" : "function");
      assertThatThrownBy(() -> opa.driver().findElement(By.id("none")))
          .hasMessageContaining("accessKey: ******")
          .hasMessageNotContaining("k3y");
    }
    // The only such slot is still taken, so this is the same browser.
    try (Opa opa = pool.newSession(plain)) {
      opa.open(backend.appUrl());
      opa.find(id("greet")).press();

      assertThat(opa.find(id("status"))).hasText("greeted");
    }
  }

  @Test
  void aRequestThatNoNodeMatchesFailsSoon() {
    Settings odd = settings.withAll(
        List.of("opa.capabilities={\"browserVersion\": 7}", "opa.gridNodeTimeout=100ms"));
    try (Opa opa = pool.newSession(odd)) {
      assertThatThrownBy(() -> opa.open(backend.appUrl()))
          .isInstanceOf(SetupException.class)
          .hasMessageContaining("it has no node that matches")
          .hasMessageFindingMatch("Asked for: +\\w+ 7\n")
          .hasMessageFindingMatch(
              "It offers: .*\"managed\" with managed downloads \\(2 slots\\), .*\"plain\" \\(1 slot\\)");
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aLostNodeCostsOneTest() {
    pool.close();
    pool = new BrowserPool();
    try (Opa opa = pool.newSession(settings)) {
      opa.open(backend.appUrl());
      assertThat(busyNodes()).isEqualTo(1);

      grid.nodes.stream().filter(node -> node.children().findAny().isPresent()).forEach(Grid::kill);

      assertThatThrownBy(() -> opa.find(id("greet")).press())
          .hasMessageContaining("Cause:       the browser has crashed or was closed");
    }
    try (Opa opa = pool.newSession(settings)) {
      opa.open(backend.appUrl());
      opa.find(id("greet")).press();

      assertThat(opa.find(id("status"))).hasText("greeted");
    }
  }
}
