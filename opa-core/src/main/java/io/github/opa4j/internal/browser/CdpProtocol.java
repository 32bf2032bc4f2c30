package io.github.opa4j.internal.browser;

import io.github.opa4j.spi.DevTools;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;

/** The Chrome DevTools Protocol, through the driver, so that no browser version is assumed. */
final class CdpProtocol implements Protocol {
  private static final Duration POLL_PAUSE = Duration.ofMillis(10);
  private static final Pattern BETWEEN_PAGES =
      Pattern.compile("aborted by navigation|Not attached to an active page");

  private final BiFunction<String, Map<String, Object>, Map<String, Object>> cdp;
  private @Nullable String desktopAgent;

  CdpProtocol(BiFunction<String, Map<String, Object>, Map<String, Object>> cdp) {
    this.cdp = cdp;
  }

  @SuppressWarnings("ReturnValueIgnored")
  private void send(String command, Map<String, Object> parameters) {
    cdp.apply(command, parameters);
  }

  @Override
  public void awaitFirstPage(Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (!hasPage() && System.nanoTime() < deadline) {
      LockSupport.parkNanos(POLL_PAUSE.toNanos());
    }
  }

  /** Until its first page has come, a window has one entry with no address. */
  private boolean hasPage() {
    try {
      return cdp.apply("Page.getNavigationHistory", Map.of()).get("entries") instanceof List<?> all
          && all.stream().anyMatch(each -> !"".equals(((Map<?, ?>) each).get("url")));
    } catch (WebDriverException e) {
      if (!BETWEEN_PAGES.matcher(String.valueOf(e.getRawMessage())).find()) {
        throw e;
      }
      return false;
    }
  }

  /** A whole browser allows it by itself, but a headless shell allows nothing. */
  @Override
  public void allowCopying() {
    send(
        "Browser.setPermission",
        Map.of("permission", Map.of("name", "clipboard-write"), "setting", "granted"));
  }

  @Override
  public void installAgent(String agent) {
    Runnable unused = preload(agent);
  }

  @Override
  public Runnable preload(String script) {
    Map<String, Object> added =
        cdp.apply("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    // Otherwise a window that is not in front gets no focus events.
    send("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    return () -> send("Page.removeScriptToEvaluateOnNewDocument", added);
  }

  @Override
  public Optional<DevTools> devTools() {
    return Optional.of(cdp::apply);
  }

  @Override
  public void emulate(Emulation emulation) {
    if (desktopAgent == null) {
      desktopAgent = String.valueOf(cdp.apply("Browser.getVersion", Map.of()).get("userAgent"));
    }
    String mobileAgent = emulation.mobileAgent();
    boolean mobile = mobileAgent != null;
    send(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width",
            emulation.width(),
            "height",
            emulation.height(),
            "screenWidth",
            emulation.width(),
            "screenHeight",
            emulation.height(),
            "deviceScaleFactor",
            1,
            "mobile",
            false));
    send("Emulation.setTouchEmulationEnabled", Map.of("enabled", mobile));
    Map<String, Object> agent = new HashMap<>(Map.of(
        "userAgent",
        mobileAgent != null ? mobileAgent : desktopAgent,
        "acceptLanguage",
        emulation.language()));
    if (mobile) {
      agent.put("platform", "Linux armv81");
    }
    send("Emulation.setUserAgentOverride", agent);
    send("Emulation.setTimezoneOverride", Map.of("timezoneId", emulation.timeZone()));
  }

  @Override
  public boolean insertText(String text) {
    send("Input.insertText", Map.of("text", text));
    return true;
  }

  @Override
  public void clearStorage(Set<String> origins) {
    send("Network.clearBrowserCookies", Map.of());
    for (String origin : origins) {
      send(
          "Storage.clearDataForOrigin",
          Map.of(
              "origin",
              origin,
              "storageTypes",
              "local_storage,indexeddb,cache_storage,service_workers,file_systems"));
    }
  }

  @Override
  public boolean clearHistory() {
    send("Page.resetNavigationHistory", Map.of());
    return true;
  }

  @Override
  public Cookies saveCookies() {
    List<?> cookies =
        (List<?>) cdp.apply("Network.getAllCookies", Map.of()).getOrDefault("cookies", List.of());
    return new Cookies(
        Set.copyOf(cookies), () -> send("Network.setCookies", Map.of("cookies", cookies)));
  }
}
