package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.script.JsModule;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.bidi.BiDi;
import org.openqa.selenium.bidi.Command;

/** WebDriver BiDi, for the browsers that lack the Chrome DevTools Protocol. */
final class BidiProtocol implements Protocol {
  private static final String TOUCH = JsModule.function(BidiProtocol.class, "touch.js");
  private static final String INSERT_TEXT =
      "return " + JsModule.function(BidiProtocol.class, "insert-text.js") + "(arguments[0]);";

  private final Map<String, Object> touchScripts = new HashMap<>();
  private final WebDriver driver;
  private final BiDi bidi;
  private boolean agentInstalled;
  private @Nullable Object userContext;

  BidiProtocol(WebDriver driver, BiDi bidi) {
    this.driver = driver;
    this.bidi = bidi;
  }

  private Map<?, ?> send(String command, Map<String, Object> parameters) {
    return bidi.send(new Command<Map<?, ?>>(command, parameters, Map.class));
  }

  @Override
  public void installAgent(String agent) {
    // One preload script serves all windows.
    if (!agentInstalled) {
      Runnable unused = preload(agent);
      agentInstalled = true;
    }
  }

  @Override
  public Runnable preload(String script) {
    Object added = send(
            "script.addPreloadScript", Map.of("functionDeclaration", "() => {" + script + "\n}"))
        .get("script");
    return () -> send("script.removePreloadScript", Map.of("script", added));
  }

  @Override
  public boolean preloadsInAllWindows() {
    return true;
  }

  @Override
  public void emulate(Emulation emulation) {
    String window = driver.getWindowHandle();
    Map<String, Integer> size = Map.of("width", emulation.width(), "height", emulation.height());
    send("browsingContext.setViewport", Map.of("context", window, "viewport", size));
    override(window, "ScreenSettings", "screenArea", size);
    override(window, "Locale", "locale", emulation.language());
    override(window, "Timezone", "timezone", emulation.timeZone());
    override(window, "UserAgent", "userAgent", emulation.mobileAgent());
    emulateTouch(window, emulation.mobileAgent() != null);
  }

  /** Firefox has no command for it. */
  private void emulateTouch(String window, boolean touch) {
    Object earlier = touchScripts.remove(window);
    if (earlier != null) {
      send("script.removePreloadScript", Map.of("script", earlier));
    }
    if (touch) {
      Map<String, Object> script =
          Map.of("functionDeclaration", TOUCH, "contexts", List.of(window));
      touchScripts.put(window, send("script.addPreloadScript", script).get("script"));
    }
  }

  /** BiDi has only keys. The editor's own command gives the same trusted input events. */
  @Override
  public boolean insertText(String text) {
    return Boolean.TRUE.equals(((JavascriptExecutor) driver).executeScript(INSERT_TEXT, text));
  }

  private void override(String window, String what, String key, @Nullable Object value) {
    Map<String, Object> parameters = new HashMap<>(Collections.singletonMap(key, value));
    parameters.put("contexts", List.of(window));
    try {
      send("emulation.set" + what + "Override", parameters);
    } catch (WebDriverException e) {
      if (!String.valueOf(e.getMessage()).contains("unknown command")) {
        throw e;
      }
      throw new SetupException(
          "This browser lacks emulation.set" + what
              + "Override of WebDriver BiDi. Install a newer one.",
          e);
    }
  }

  /** BiDi cannot clear storage, but a user context takes all of its own with it. */
  @Override
  public Optional<String> openIsolatedWindow() {
    List.copyOf(touchScripts.keySet()).forEach(window -> emulateTouch(window, false));
    Object used = userContext;
    Object fresh = send("browser.createUserContext", Map.of()).get("userContext");
    userContext = fresh;
    Object window = send("browsingContext.create", Map.of("type", "tab", "userContext", fresh))
        .get("context");
    if (used != null) {
      send("browser.removeUserContext", Map.of("userContext", used));
    }
    return Optional.of(String.valueOf(window));
  }

  @Override
  public Cookies saveCookies() {
    List<?> cookies = (List<?>) Objects.requireNonNull(
        send("storage.getCookies", Map.of("partition", partition())).get("cookies"));
    return new Cookies(
        Set.copyOf(cookies),
        () -> cookies.forEach(cookie ->
            send("storage.setCookie", Map.of("cookie", cookie, "partition", partition()))));
  }

  private Map<String, Object> partition() {
    return Map.of(
        "type", "storageKey", "userContext", userContext == null ? "default" : userContext);
  }

  @Override
  public void close() {
    bidi.close();
  }
}
