package io.github.opa4j;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.BrowserLease;
import io.github.opa4j.internal.browser.BrowserSpec;
import io.github.opa4j.internal.browser.Browsers;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reuses browsers across sessions, with cookies, storage and history cleared in between. It is safe
 * to share between threads: each open session has a browser of its own. {@code @OpaTest} and the
 * Cucumber steps have a pool already; other test runners make one.
 */
public final class BrowserPool implements AutoCloseable {
  private final Map<BrowserSpec, Deque<Browser>> idle = new HashMap<>();
  private final Set<Browser> running = new HashSet<>();
  private final Thread shutdownHook = new Thread(this::endBrowsers, "opa4j-shutdown");
  private boolean closed;

  /** Creates an empty pool. Its browsers end when it is closed, and at the latest with the JVM. */
  public BrowserPool() {
    Runtime.getRuntime().addShutdownHook(shutdownHook);
  }

  /** Returns a session at once. If it needs a new browser, that starts in the background. */
  public Opa newSession(Settings settings) {
    return newSession(settings, false);
  }

  /**
   * Returns a page without the agent. Take such pages from a pool that serves no sessions, since a
   * browser keeps its agent.
   *
   * @param patience how long the browser may leave the next command unanswered
   */
  public PlainPage newPlainPage(Settings settings, Supplier<Duration> patience) {
    BrowserSpec spec = BrowserSpec.of(settings::get);
    return new PlainPage(
        settings,
        new BrowserLease.Source(() -> lease(spec), browser -> release(spec, browser)),
        patience);
  }

  Opa newSession(Settings settings, boolean closesPool) {
    BrowserSpec spec = BrowserSpec.of(settings::get);
    return OpenSession.start(settings, new BrowserLease.Source(() -> lease(spec), browser -> {
      boolean replaced = browser.isBroken();
      release(spec, browser);
      if (closesPool && !replaced) {
        close();
      }
    }));
  }

  private CompletableFuture<Browser> lease(BrowserSpec spec) {
    for (Browser browser = takeIdle(spec); browser != null; browser = takeIdle(spec)) {
      if (browser.isAlive()) {
        return CompletableFuture.completedFuture(browser);
      }
      browser.markBroken();
      release(spec, browser);
    }
    return CompletableFuture.supplyAsync(
        () -> adopt(Browsers.start(spec)), task -> new Thread(task, "opa4j-browser-start").start());
  }

  private synchronized @Nullable Browser takeIdle(BrowserSpec spec) {
    if (closed) {
      throw new IllegalStateException("This BrowserPool has been closed");
    }
    return idle.getOrDefault(spec, new ArrayDeque<>()).poll();
  }

  private synchronized Browser adopt(Browser browser) {
    if (closed) {
      browser.close();
    } else {
      running.add(browser);
    }
    return browser;
  }

  private void release(BrowserSpec spec, Browser browser) {
    synchronized (this) {
      if (!browser.isBroken()) {
        idle.computeIfAbsent(spec, key -> new ArrayDeque<>()).push(browser);
        return;
      }
      if (!running.remove(browser)) {
        return;
      }
    }
    browser.close();
  }

  private synchronized void endBrowsers() {
    closed = true;
    running.forEach(Browser::close);
    running.clear();
    idle.clear();
  }

  /** Ends all of its browsers, also those that are in use. */
  @Override
  public void close() {
    endBrowsers();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs anyway, and finds nothing to end.
    }
  }
}
