package io.github.opa4j.internal.session;

import io.github.opa4j.JournalEntry.Kind;
import io.github.opa4j.Value;
import io.github.opa4j.internal.browser.BrowserLease;
import io.github.opa4j.internal.failure.Witness;
import io.github.opa4j.internal.page.AppAddress;
import io.github.opa4j.internal.page.Entry;
import io.github.opa4j.internal.page.JournalStore;
import io.github.opa4j.internal.page.PageState;
import io.github.opa4j.internal.page.Windows;
import io.github.opa4j.internal.wait.Page;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.internal.wire.Wire;
import io.github.opa4j.support.app.MissingLibraries;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TakesScreenshot;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;

/** Looks at the page as the last step has left it. */
public final class PageWitness implements Witness {
  private final BrowserLease browser;
  private final PageState state;
  private final Windows windows;
  private final Page page;
  private final JournalStore journal;
  private final Listeners listeners;

  PageWitness(
      BrowserLease browser,
      PageState state,
      Windows windows,
      Page page,
      JournalStore journal,
      Listeners listeners) {
    this.browser = browser;
    this.state = state;
    this.windows = windows;
    this.page = page;
    this.journal = journal;
    this.listeners = listeners;
  }

  boolean hasPage() {
    return browser.isUsable() && (state.wasOpened() || browser.get().isAttached());
  }

  boolean showsEmptyList() {
    return page.ask(state.lastViewpoint(), Call.bookkeeping("showsEmptyList"))
        .filter(Value::asBoolean)
        .isPresent();
  }

  @Override
  public boolean wasOpened() {
    return state.wasOpened();
  }

  @Override
  public boolean canLook() {
    return hasPage() && !listeners.isTelling();
  }

  @Override
  public Optional<Value> diagnose(Viewpoint viewpoint, Query query) {
    return page.ask(viewpoint, Call.bookkeeping("diagnose", query))
        .filter(found -> !found.isNull());
  }

  @Override
  public Optional<String> url() {
    return page.ask(state.lastViewpoint(), Call.bookkeeping("location"))
        .map(location -> location.get("url").asString())
        .or(this::addressOfWindow)
        .map(AppAddress::shown);
  }

  /** A document that is being replaced gives no answer, but the driver knows its window. */
  private Optional<String> addressOfWindow() {
    return fromDriver(WebDriver.class, WebDriver::getCurrentUrl);
  }

  @Override
  public Optional<byte[]> screenshot() {
    return fromDriver(TakesScreenshot.class, camera -> {
      windows.enterTop(state.lastViewpoint());
      return camera.getScreenshotAs(OutputType.BYTES);
    });
  }

  @Override
  public List<String> pageErrors() {
    return journal.errors().stream()
        .sorted(Comparator.comparingInt(Entry::harmlessness))
        .map(Entry::toString)
        .toList();
  }

  @Override
  public MissingLibraries missingLibraries() {
    String errors = String.join("\n", pageErrors());
    if (!MissingLibraries.mayShowIn(errors)) {
      return MissingLibraries.NONE;
    }
    return fromDriver(JavascriptExecutor.class, driver -> {
          windows.enterTop(state.lastViewpoint());
          return Wire.parse(
              String.valueOf(driver.executeScript(MissingLibraries.script(), errors)));
        })
        .map(found -> new MissingLibraries(
            found.get("libraries").asStrings(), found.get("excuse").asString()))
        .orElse(MissingLibraries.NONE);
  }

  @Override
  public List<Map<String, String>> popups() {
    return journal.entries().stream()
        .filter(entry -> entry.kind() == Kind.TOAST || entry.kind() == Kind.MESSAGE_BOX)
        .map(entry -> Map.of("kind", Entry.noun(entry.kind()), "text", entry.text()))
        .toList();
  }

  @Override
  public List<Value> openMessageBoxes() {
    return page.ask(state.lastViewpoint(), Call.bookkeeping("openMessageBoxes"))
        .map(Value::asList)
        .orElse(List.of());
  }

  /** Empty without a page, or if the driver lacks this ability or cannot reach the page. */
  private <D, T> Optional<T> fromDriver(Class<D> ability, Function<D, @Nullable T> question) {
    try {
      return hasPage()
          ? Optional.of(browser.get().driver())
              .filter(ability::isInstance)
              .map(ability::cast)
              .map(question)
          : Optional.empty();
    } catch (WebDriverException | UncheckedIOException e) {
      // A native dialog or a crash: the message says so already.
      return Optional.empty();
    }
  }
}
