package io.github.opa4j.internal.page;

import io.github.opa4j.Settings;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.Emulation;
import io.github.opa4j.internal.browser.Protocol;
import io.github.opa4j.internal.wire.DriverErrors;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Wire;
import io.github.opa4j.spi.Explanation;
import io.github.opa4j.support.script.JsModule;
import io.github.opa4j.support.settings.Key;
import io.github.opa4j.support.settings.Keys;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.NoAlertPresentException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TakesScreenshot;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;

/** Loads, asks and leaves a page that has no agent. */
public final class PlainTab {
  private static final String BLANK = "about:blank";
  private static final Duration LONGEST_UNLOAD = Duration.ofSeconds(10);
  private static final String FORGET =
      "return " + JsModule.function(PlainTab.class, "forget-storage.js") + "();";

  private final Supplier<Browser> browser;
  private final Settings settings;
  private @Nullable Runnable removePreload;

  public PlainTab(Supplier<Browser> browser, Settings settings) {
    this.browser = browser;
    this.settings = settings;
  }

  public void open(String url, String preload) {
    Protocol protocol = browser.get().protocol();
    protocol.awaitFirstPage(LONGEST_UNLOAD);
    emulation().ifPresent(protocol::emulate);
    removePreload = protocol.preload(preload);
    try {
      // Only a language or theme that the settings name is added.
      driver().get(AppAddress.of(url, settings.with(Keys.ANIMATIONS.name(), "true"), Map.of()));
    } catch (WebDriverException notLoaded) {
      // The page, or the error page in its place, says why when it is asked.
    }
  }

  private Optional<Emulation> emulation() {
    Settings local = isDefault(Keys.TIME_ZONE)
        ? settings.with(Keys.TIME_ZONE.name(), ZoneId.systemDefault().getId())
        : settings;
    return Stream.of(Keys.TIME_ZONE, Keys.LANGUAGE, Keys.DEVICE, Keys.WINDOW_SIZE)
            .allMatch(this::isDefault)
        ? Optional.empty()
        : Optional.of(Emulation.of(local));
  }

  private boolean isDefault(Key<?> key) {
    return settings.get(key.name()).orElse("").equals(key.fallback());
  }

  public Optional<Value> ask(String script, Object... arguments) {
    try {
      return ((JavascriptExecutor) driver()).executeScript(script, arguments) instanceof String json
          ? Optional.of(Wire.parse(json))
          : Optional.empty();
    } catch (WebDriverException | UncheckedIOException e) {
      Reply reply = DriverErrors.replyFor(e, browser.get());
      if (reply.isProblem("nativeDialog")) {
        dismissDialog();
      } else if (reply.isHopeless()) {
        throw failure(reply);
      }
      return Optional.empty();
    }
  }

  private static StepFailure failure(Reply reply) {
    String text = reply.problem().details().get("text").asString();
    String cause = switch (reply.problem().kind()) {
      case "noAnswer" -> "the page does not answer, as in an endless loop";
      case "browserGone" -> "the browser has crashed or was closed (" + text + ")";
      case "windowClosed" -> "the page has closed its window";
      default -> "the browser has answered with an error (" + text + ")";
    };
    return StepFailure.of(new Explanation(cause, cause, List.of()), reply.problem());
  }

  private void dismissDialog() {
    try {
      driver().switchTo().alert().dismiss();
    } catch (NoAlertPresentException closedMeanwhile) {
      // The page is free again.
    }
  }

  public Optional<byte[]> screenshot() {
    try {
      return browser.get().isBroken()
          ? Optional.empty()
          : Optional.of(((TakesScreenshot) driver()).getScreenshotAs(OutputType.BYTES));
    } catch (WebDriverException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** A browser that cannot be made clean is not used again. */
  public void leave() {
    Browser used = browser.get();
    if (used.isBroken() || removePreload == null) {
      return;
    }
    try {
      removePreload.run();
      Optional<Value> origins = ask(FORGET);
      driver().get(BLANK);
      long deadline = System.nanoTime() + LONGEST_UNLOAD.toNanos();
      while (!BLANK.equals(driver().getCurrentUrl())) {
        if (System.nanoTime() > deadline) {
          used.markBroken();
          return;
        }
      }
      used.reset(Set.copyOf(origins.map(Value::asStrings).orElse(List.of())), origins.isEmpty());
    } catch (RuntimeException | StepFailure e) {
      used.markBroken();
    }
  }

  private WebDriver driver() {
    return browser.get().driver();
  }
}
