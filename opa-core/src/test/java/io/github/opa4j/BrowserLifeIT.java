package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.internal.browser.BrowserSpec;
import io.github.opa4j.internal.browser.Installation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.remote.RemoteWebDriver;

@MockApp(BrowserCase.PAGES)
@Tag("thorough")
class BrowserLifeIT {
  private static final Script STATE = Script.of(
      "() => [Object.keys(localStorage), Object.keys(sessionStorage), document.cookie, history.length]");

  private static String idOf(Opa opa) {
    return ((RemoteWebDriver) opa.driver()).getSessionId().toString();
  }

  @Test
  void aReusedBrowserStartsAfreshAndACrashedOneIsReplaced(MockBackend backend) {
    Set<ProcessHandle> others = ProcessHandle.current().descendants().collect(Collectors.toSet());
    try (BrowserPool pool = new BrowserPool()) {
      String browser;
      Value fresh;
      try (Opa opa = pool.newSession(Settings.load())) {
        opa.open(backend.appUrl());
        browser = idOf(opa);
        fresh = opa.read(STATE);
        opa.find(id("remember")).press();
        assertThat(opa.read(STATE)).isNotEqualTo(fresh);
      }
      try (Opa opa = pool.newSession(Settings.load())) {
        opa.open(backend.appUrl());
        assertThat(opa.read(STATE)).isEqualTo(fresh);
        opa.find(id("remember")).press();
        opa.find(id("newTab")).press();
        opa.newWindow();
        opa.read(Script.of("() => { setTimeout(() => alert('Left open')); }"));
        opa.nativeDialog().text();
      }
      try (Opa opa = pool.newSession(Settings.load())) {
        opa.open(backend.appUrl());
        assertThat(idOf(opa)).isEqualTo(browser);
        assertThat(opa.read(STATE)).isEqualTo(fresh);
        assertThat(opa.driver().getWindowHandles()).hasSize(1);

        ProcessHandle.current()
            .descendants()
            .filter(each -> !others.contains(each)
                && each.info()
                    .command()
                    .orElse("")
                    .matches(".*/(chrom(e|ium)(-headless-shell)?|firefox.*)"))
            .forEach(ProcessHandle::destroyForcibly);
        assertThatThrownBy(() -> opa.find(id("greet")).press())
            .hasMessageStartingWith(
                "Failed: press id(\"greet\")\n  Cause:       the browser has crashed or was closed");
      }
      try (Opa opa = pool.newSession(Settings.load())) {
        assertThat(opa.driver().getCurrentUrl()).isIn("about:blank", "data:,");
        opa.open(backend.appUrl());
        assertThat(idOf(opa)).isNotEqualTo(browser);
      }
    }
  }

  @Test
  void whatATestSendsThroughCdpEndsWithIt(MockBackend backend) {
    assumeFalse(BrowserCase.isFirefox());
    Script mark = Script.of("() => window.mark");
    try (BrowserPool pool = new BrowserPool()) {
      String browser;
      try (Opa opa = pool.newSession(Settings.load())) {
        ((HasCdp) opa.driver())
            .executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument", Map.of("source", "window.mark = 1"));
        opa.open(backend.url("providers.html"));
        assertThat(opa.read(mark).asInt()).isOne();
        browser = idOf(opa);
      }
      try (Opa opa = pool.newSession(Settings.load())) {
        opa.open(backend.url("providers.html"));
        assertThat(opa.read(mark).isNull()).isTrue();
        assertThat(idOf(opa)).isEqualTo(browser);
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aBrowsersTemporaryFilesGoWithIt() {
    assumeTrue(Settings.load().get("opa.browser").orElseThrow().equals("chrome"));
    Path folder;
    try (Opa opa = Opa.start(Settings.load())) {
      Object chrome = ((RemoteWebDriver) opa.driver()).getCapabilities().getCapability("chrome");
      folder = Path.of(Value.of(chrome).get("userDataDir").asString()).getParent();
      assertThat(folder).isDirectoryContaining("regex:.*/\\.?(org\\.chromium|com\\.google)[^/]*");
    }
    assertThat(folder).doesNotExist();
  }

  @Test
  void noProcessOutlivesAJvmThatIsInterruptedOrKilled() throws Exception {
    for (Consumer<ProcessHandle> ending :
        List.<Consumer<ProcessHandle>>of(ProcessHandle::destroy, ProcessHandle::destroyForcibly)) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Process jvm = new ProcessBuilder(
              java,
              "-XX:TieredStopAtLevel=1",
              "-cp",
              System.getProperty("java.class.path"),
              Abandoning.class.getName())
          .redirectErrorStream(true)
          .start();
      assertThat(jvm.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("started");
      List<ProcessHandle> family = jvm.descendants().toList();
      assertThat(family).hasSizeGreaterThan(2);

      ending.accept(jvm.toHandle());

      for (ProcessHandle process : family) {
        assertThat(process.onExit())
            .as(process.info().command().orElse("a process"))
            .succeedsWithin(Duration.ofSeconds(30));
      }
    }
  }

  /** Starts a browser and never closes it. */
  public static final class Abandoning {
    public static void main(String[] arguments) throws IOException {
      Opa.start(Settings.load()).driver();
      System.out.println("started");
      System.in.read();
    }

    private Abandoning() {}
  }

  @Test
  void attachesToATeamsOwnDriverAtThePageThatItShows(MockBackend backend) {
    ChromeOptions options = new ChromeOptions()
        .addArguments(
            "--headless", "--disable-background-networking", "--disable-component-update");
    // Without the pipe, quit() ends only the script that Debian starts its headless shell with.
    options.addArguments("--remote-debugging-pipe");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    Installation installed =
        Installation.find(BrowserSpec.of(Settings.load().with("opa.browser", "chrome")::get));
    ChromeDriver driver = new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(installed.driver().toFile())
            .build(),
        options.setBinary(installed.binary().toFile()));
    try {
      driver.get(backend.appUrl());
      try (Opa opa = Opa.attach(driver, Settings.load())) {
        opa.find(id("greet")).press();
        assertThat(opa.find(id("status"))).hasText("greeted");
      }
      assertThat(driver.getTitle()).isEqualTo("Cases");
    } finally {
      driver.quit();
    }
  }
}
