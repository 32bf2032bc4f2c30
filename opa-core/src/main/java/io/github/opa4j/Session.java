package io.github.opa4j;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.Emulation;
import io.github.opa4j.internal.events.SessionHandle;
import io.github.opa4j.support.settings.Keys;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TakesScreenshot;
import org.openqa.selenium.WebDriverException;

/** The state behind an {@link Opa} and all the views derived from it. */
final class Session implements SessionHandle {
  final Settings settings;
  final Secrets secrets = new Secrets();
  final Listeners listeners = Listeners.load();
  final Steps steps = new Steps(this);
  final AgentChannel channel = new AgentChannel(this);
  final Windows windows = new Windows(this);
  final Waiter waiter = new Waiter(this);
  final Explainer explainer = new Explainer(this);
  final Mouse mouse = new Mouse(this);
  final JournalStore journal;
  final List<Pattern> ignoredRequests = new ArrayList<>();
  final Set<String> origins = new HashSet<>();
  /** The numbers of the control events that have satisfied a check. */
  final Set<String> claimedEvents = new HashSet<>();

  @Nullable
  Emulation emulation;

  @Nullable
  Map<String, Object> componentLaunch;

  Viewpoint lastViewpoint = Viewpoint.DEFAULT;
  boolean opened;

  private final Supplier<CompletableFuture<Browser>> lease;
  private final Consumer<Browser> release;
  private CompletableFuture<Browser> browser;
  private boolean closed;

  Session(
      Settings settings, Supplier<CompletableFuture<Browser>> lease, Consumer<Browser> release) {
    this.settings = settings;
    this.lease = lease;
    this.release = release;
    this.browser = lease.get();
    this.journal = new JournalStore(
        secrets, ignoredRequests, Keys.IGNORE_ERRORS.givenIn(settings::get).orElse(null));
    Keys.IGNORE_REQUESTS.givenIn(settings::get).ifPresent(ignoredRequests::add);
  }

  Opa start() {
    listeners.tell(listener -> listener.sessionStarted(this));
    return new Opa(this, Viewpoint.DEFAULT);
  }

  /** Waits for the browser to have started. */
  Browser browser() {
    try {
      return browser.join();
    } catch (CompletionException e) {
      throw new SetupException(
          secrets.mask(
              String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())),
          e.getCause());
    }
  }

  /** Swaps the browser for another, when it holds state that cannot be cleared. */
  void replaceBrowser() {
    browser().markBroken();
    release.accept(browser());
    windows.forgetPosition();
    browser = lease.get();
  }

  void requireOpen() {
    if (closed) {
      throw new IllegalStateException("This Opa session has been closed");
    }
  }

  void close(boolean testFailed) {
    if (closed) {
      return;
    }
    boolean failed = true;
    try {
      if (!testFailed && hasPage() && Keys.FAIL_ON_PAGE_ERRORS.in(settings::get)) {
        new Opa(this, Viewpoint.DEFAULT)
            .journal()
            .assertThat()
            .as("opa.failOnPageErrors")
            .hasNoErrors();
      }
      failed = testFailed;
    } finally {
      boolean outcome = failed;
      listeners.tell(listener -> listener.sessionEnding(outcome));
      Browser used = browser.exceptionally(error -> null).join();
      if (used != null) {
        new PageLoader(this).cleanUp();
        release.accept(used);
      }
      closed = true;
    }
  }

  @Override
  public Opa opa() {
    return new Opa(this, lastViewpoint.withoutIdle().withTimeout(Duration.ofSeconds(2)));
  }

  @Override
  public boolean hasPage() {
    return !closed
        && browser.isDone()
        && !browser.isCompletedExceptionally()
        && !browser().isBroken()
        && (opened || browser().isAttached());
  }

  @Override
  public Optional<byte[]> screenshot() {
    try {
      if (hasPage() && browser().driver() instanceof TakesScreenshot camera) {
        windows.enterTop(lastViewpoint);
        return Optional.of(camera.getScreenshotAs(OutputType.BYTES));
      }
      return Optional.empty();
    } catch (WebDriverException | UncheckedIOException e) {
      // A native dialog or a crash: the message says so already.
      return Optional.empty();
    }
  }

  @Override
  public List<JournalEntry> journal() {
    return journal.entries();
  }

  @Override
  public Set<String> secrets() {
    return secrets.spellings();
  }

  @Override
  public String mask(String text) {
    return secrets.mask(text);
  }
}
