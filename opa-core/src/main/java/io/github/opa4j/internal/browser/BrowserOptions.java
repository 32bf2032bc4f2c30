package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.PageLoadStrategy;
import org.openqa.selenium.UnexpectedAlertBehaviour;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumOptions;
import org.openqa.selenium.edge.EdgeOptions;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.remote.AbstractDriverOptions;

/** The capabilities with which a browser is started. */
final class BrowserOptions {
  /** No command may block for longer. The agent answers well within it. */
  static final Duration LONGEST_COMMAND = Duration.ofSeconds(20);

  private static final int OPEN_STARTUP_URLS = 4;
  private static final List<String> CHROMIUM_ARGUMENTS = List.of(
      "--no-first-run",
      "--no-default-browser-check",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--disable-extensions",
      "--disable-breakpad",
      "--disable-dev-shm-usage",
      "--disable-search-engine-choice-screen",
      "--disable-smooth-scrolling",
      "--disable-background-timer-throttling",
      "--disable-renderer-backgrounding",
      "--disable-ipc-flooding-protection",
      "--disable-back-forward-cache",
      // With one process for a page and its frames, the agent reaches cross-origin frames early.
      "--disable-site-isolation-trials",
      // With RenderDocument each load is slower, and V8 forgets its coverage counts.
      "--disable-features=IsolateOrigins,site-per-process,RenderDocument,Translate,MediaRouter,OptimizationHints,"
          + "AutofillServerCommunication,PaintHolding,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup",
      // A headless shell ignores Linux's default, and would give each text another width and look.
      "--font-render-hinting=slight",
      "--lang=en-US",
      "--window-size=1280,1040");

  private BrowserOptions() {}

  /** A browser on a Grid has neither an installation nor a folder on this machine. */
  static Capabilities of(BrowserSpec spec, @Nullable Installation installation, Path folder) {
    AbstractDriverOptions<?> options = switch (spec.kind()) {
      case CHROME -> chromium(new ChromeOptions(), spec, installation, folder);
      case EDGE -> chromium(new EdgeOptions(), spec, installation, folder);
      case FIREFOX -> firefox(spec, installation, folder);
    };
    // The agent knows better than the driver when a page is ready.
    options.setPageLoadStrategy(PageLoadStrategy.NONE);
    options.setUnhandledPromptBehaviour(UnexpectedAlertBehaviour.IGNORE);
    options.setScriptTimeout(LONGEST_COMMAND);
    options.setPageLoadTimeout(LONGEST_COMMAND);
    return options;
  }

  private static ChromiumOptions<?> chromium(
      ChromiumOptions<?> options,
      BrowserSpec spec,
      @Nullable Installation installation,
      Path folder) {
    options.addArguments(CHROMIUM_ARGUMENTS);
    if (spec.headless()) {
      options.addArguments("--headless", "--disable-gpu");
    }
    Map<String, Object> preferences = new HashMap<>();
    // The New Tab page is slow to load, and may come from a search engine's server.
    preferences.put("session.restore_on_startup", OPEN_STARTUP_URLS);
    preferences.put("session.startup_urls", List.of("about:blank"));
    preferences.put("credentials_enable_service", false);
    preferences.put("profile.password_manager_leak_detection", false);
    preferences.put("autofill.profile_enabled", false);
    preferences.put("profile.default_content_setting_values.automatic_downloads", 1);
    if (installation != null) {
      options.setBinary(installation.binary().toString());
      // A browser on a pipe ends with its driver.
      options.addArguments("--remote-debugging-pipe");
      // The driver gives a shell a first page only if it also picks the profile's folder.
      if (!installation.isHeadlessShell()) {
        options.addArguments("--user-data-dir=" + folder.resolve("profile"));
      } else if (!spec.headless()) {
        throw new SetupException(installation.binary()
            + " can show no window. Name a whole browser in opa.browserBinary.");
      }
      if ("root".equals(System.getProperty("user.name"))) {
        options.addArguments("--no-sandbox");
      }
      preferences.put("download.default_directory", Downloads.folderIn(folder).toString());
    }
    options.setExperimentalOption("prefs", preferences);
    options.addArguments(spec.arguments());
    return options;
  }

  private static FirefoxOptions firefox(
      BrowserSpec spec, @Nullable Installation installation, Path folder) {
    FirefoxOptions options = new FirefoxOptions()
        .addPreference("devtools.jsonview.enabled", false)
        .addPreference("general.smoothScroll", false)
        .addPreference("intl.accept_languages", "en-US, en")
        .addPreference("browser.sessionhistory.max_total_viewers", 0)
        .addPreference("browser.download.alwaysOpenPanel", false)
        // As in Chromium: one process for a page and its frames, and timers that run on time.
        .addPreference("fission.webContentIsolationStrategy", 0)
        .addPreference("dom.min_background_timeout_value", 0)
        .addPreference("dom.timeout.enable_budget_timer_throttling", false)
        .addPreference("dom.navigation.navigationRateLimit.count", 0)
        // It would ask Mozilla's servers.
        .addPreference("network.connectivity-service.enabled", false)
        .addPreference("network.captive-portal-service.enabled", false)
        .addPreference("media.gmp-manager.updateEnabled", false)
        .addPreference("services.settings.server", "data:,#remote-settings-dummy/v1");
    options.setCapability("webSocketUrl", true);
    if (spec.headless()) {
      options.addArguments("-headless");
    }
    if (installation != null) {
      options
          .setBinary(installation.binary())
          .addArguments("-profile", Folders.createIn(folder, "profile").toString())
          .addPreference("browser.download.folderList", 2)
          .addPreference("browser.download.dir", Downloads.folderIn(folder).toString());
    }
    return options.addArguments(spec.arguments());
  }
}
