package io.github.opa4j;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.BrowserLease;
import io.github.opa4j.internal.page.PlainTab;
import io.github.opa4j.spi.DevTools;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A page as an ordinary browser has it, for tests that run inside the page: without the page agent,
 * and with no emulation but what the settings ask for. {@link BrowserPool#newPlainPage} makes one.
 */
public final class PlainPage implements AutoCloseable {
  private final BrowserLease browser;
  private final PlainTab tab;

  PlainPage(Settings settings, BrowserLease.Source source, Supplier<Duration> patience) {
    browser = new BrowserLease(source, UnaryOperator.identity(), patience);
    tab = new PlainTab(browser, settings);
  }

  /**
   * Begins to load an address. Call it once.
   *
   * @param preload runs in each document and frame, before the page's own scripts
   * @throws SetupException if the browser does not start
   */
  public void open(String url, String preload) {
    tab.open(url, preload);
  }

  /**
   * Runs the body of a function that returns JSON text, or a promise of it. A native dialog is
   * dismissed.
   *
   * @return nothing if the document has gone away or was too busy, so that asking again may help
   * @throws StepFailure if the browser has crashed, or has used up its patience
   */
  public Optional<Value> ask(String script, Object... arguments) {
    return tab.ask(script, arguments);
  }

  /** Returns a PNG of the window, unless the browser cannot give one. */
  public Optional<byte[]> screenshot() {
    return tab.screenshot();
  }

  /** Returns nothing for Firefox, and for a browser that has crashed. */
  public Optional<DevTools> devTools() {
    Browser used = browser.get();
    return used.isBroken() ? Optional.empty() : used.protocol().devTools();
  }

  /** Leaves the page, and gives the browser back without what the page has stored. */
  @Override
  public void close() {
    browser.end(tab::leave);
  }
}
