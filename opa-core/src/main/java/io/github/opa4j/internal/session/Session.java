package io.github.opa4j.internal.session;

import io.github.opa4j.Settings;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.internal.axe.Audit;
import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.BrowserLease;
import io.github.opa4j.internal.failure.Explainer;
import io.github.opa4j.internal.failure.Wordings;
import io.github.opa4j.internal.input.Devices;
import io.github.opa4j.internal.input.Keyboard;
import io.github.opa4j.internal.input.Mouse;
import io.github.opa4j.internal.input.Transfers;
import io.github.opa4j.internal.page.AppStart;
import io.github.opa4j.internal.page.JournalStore;
import io.github.opa4j.internal.page.LogInFlow;
import io.github.opa4j.internal.page.Navigation;
import io.github.opa4j.internal.page.PageLink;
import io.github.opa4j.internal.page.PageLoader;
import io.github.opa4j.internal.page.PageState;
import io.github.opa4j.internal.page.PageTime;
import io.github.opa4j.internal.page.Popups;
import io.github.opa4j.internal.page.Start;
import io.github.opa4j.internal.page.StartUpScripts;
import io.github.opa4j.internal.page.Windows;
import io.github.opa4j.internal.pause.Pauses;
import io.github.opa4j.internal.picture.Camera;
import io.github.opa4j.internal.picture.Exhibits;
import io.github.opa4j.internal.picture.Pictures;
import io.github.opa4j.internal.picture.Platform;
import io.github.opa4j.internal.picture.Room;
import io.github.opa4j.internal.wait.Clock;
import io.github.opa4j.internal.wait.Pace;
import io.github.opa4j.internal.wait.Page;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.AgentChannel;
import io.github.opa4j.internal.wire.AgentSource;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.DriverErrors;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.DevTools;
import io.github.opa4j.spi.SessionListener;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.app.Loopback;
import io.github.opa4j.support.mask.Secrets;
import io.github.opa4j.support.settings.Keys;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;

/** Makes the parts of a session and hands each what it needs. Only the facades see them all. */
public final class Session {
  /** What a command gets beyond its step's deadline, for the answer's way back on a busy machine. */
  private static final Duration GRACE = Duration.ofSeconds(8);

  /** How long the end of a test waits for what its last action may still throw or send. */
  private static final Duration LONGEST_LAST_EFFECT = Duration.ofSeconds(2);

  public final Settings settings;
  public final Secrets secrets = new Secrets();
  public final PageState state = new PageState();
  public final Actions actions = new Actions();
  public final Steps steps;
  public final Listeners listeners;
  public final Checks checks;
  public final Doubts doubts;
  public final JournalStore journal;
  public final Waiter waiter;
  public final Denials denials;
  public final PageWitness witness;
  public final Explainer explainer;
  public final TestDoubts testDoubts;
  public final PageLoader loader;
  public final StartUpScripts startUp;
  public final PageTime time;
  public final Popups popups;
  public final Mouse mouse;
  public final Keyboard keyboard;
  public final Transfers transfers;
  public final Pictures pictures;
  public final Audit audit;

  public final Pauses pauses;
  private final Pace pace;
  private final BrowserLease browser;
  private final Windows windows;
  private final Navigation navigation;
  private boolean checkedLast;
  private boolean closed;

  public Session(Settings settings, BrowserLease.Source source, Supplier<AgentSource> linker) {
    Duration timeout = Keys.TIMEOUT.in(settings::get);
    Path reportDir = Path.of(Keys.REPORT_DIR.in(settings::get));
    this.settings = settings;
    steps = new Steps(Clock.SYSTEM, timeout, new StepHooks());
    browser = new BrowserLease(source, secrets::mask, () -> steps.timeLeft().plus(GRACE));
    listeners = new Listeners(steps);
    Wordings wordings = Wordings.load();
    doubts = new Doubts(Keys.STRICT.in(settings::get), steps, wordings, secrets, listeners);
    Keys.IGNORE_REQUESTS.givenIn(settings::get).ifPresent(state::ignoreRequests);
    journal = new JournalStore(
        secrets::mask,
        state::isIgnored,
        Keys.IGNORE_ERRORS.givenIn(settings::get).orElse(null));

    AgentSource agent = linker.get();
    AgentChannel channel = new AgentChannel(browser, agent);
    windows = new Windows(browser, channel, agent, state);
    Page page = new PageLink(browser, windows, channel, state, reply -> {
      journal.add(reply.data().get("journal").asList(), actions.count());
      steps.note(reply);
    });
    waiter = new Waiter(steps, page, new Readings(secrets, doubts));
    checks = new Checks(
        steps, waiter, browser::isUsable, () -> new Standstill(this::fingerprint, actions::count));
    witness = new PageWitness(browser, state, windows, page, journal, listeners);
    explainer = new Explainer(steps, witness, secrets, wordings, reportDir.resolve("screenshots"));

    denials = new Denials(waiter);
    testDoubts = new TestDoubts(doubts, journal, witness::showsEmptyList);

    startUp = new StartUpScripts(state, waiter, agent);
    time = new PageTime(state, waiter, startUp, ZoneId.of(Keys.TIME_ZONE.in(settings::get)));
    popups = new Popups(browser, windows, waiter);
    navigation = new Navigation(browser, windows, page, state);
    loader = new PageLoader(
        browser,
        state,
        navigation,
        waiter,
        new LogInFlow(browser, navigation, waiter, journal),
        new AppStart(steps, waiter, journal, timeout));

    Devices devices = new Devices(browser, this::noteInput);
    steps.limitIdleWaits(Keys.IDLE_TIMEOUT.givenIn(settings::get).orElse(null));
    pace = new Pace(steps, waiter, Keys.SLOW.givenIn(settings::get).orElse(Duration.ZERO));
    pauses = new Pauses(settings, steps, waiter, this::hasPage, listeners::untold);
    mouse = new Mouse(devices, waiter, pace);
    keyboard = new Keyboard(devices, waiter, mouse, secrets);
    transfers = new Transfers(devices, waiter, channel, mouse, reportDir.resolve("downloads"));
    pictures = new Pictures(
        settings,
        waiter,
        new Camera(
            waiter, new Room(state, waiter, () -> browser.get().isAttached()), witness::screenshot),
        () -> Platform.of(browser.get().driver()) + "-" + state.device(),
        new Exhibits(
            reportDir.resolve("screenshots"),
            () -> steps.voice().orElse(Voice.JAVA),
            listeners::add),
        doubt -> doubts.raise(doubt, Voice.JAVA));
    audit = new Audit(waiter, listeners::add);
  }

  private Optional<Value> fingerprint() {
    return hasPage()
        ? waiter.ask(state.lastViewpoint(), Call.bookkeeping("fingerprint"))
        : Optional.empty();
  }

  /** A check may press something to see all of a table, which is no action of the test's. */
  private void noteInput() {
    if (!checks.isRunning()) {
      actions.note();
    }
  }

  public void open(Viewpoint top, Start start) {
    announceUnloading();
    while (loader.needsAnotherBrowser(start)) {
      browser.replace();
      windows.forgetPosition();
    }
    time.enter(ZoneId.of(start.emulation().timeZone()));
    load("open " + start.description(), top, () -> {
      try {
        return loader.open(top, start);
      } catch (Unmet e) {
        throw Loopback.cureFor(start.origin(), settings::get)
            .filter(cure -> e.problem().kind().matches("errorPage|errorStatus"))
            .map(cure -> new Unmet(e.problem().withEvidence("cure", cure)))
            .orElse(e);
      }
    });
  }

  public void reload(Viewpoint top) {
    announceUnloading();
    load("reload the page", top, () -> loader.reload(top));
  }

  private void load(String description, Viewpoint top, Supplier<Value> work) {
    Duration limit =
        Objects.requireNonNullElse(top.timeout(), Keys.START_TIMEOUT.in(settings::get));
    steps.run(description, top.withTimeout(limit), () -> {
      actions.note();
      Value started = work.get();
      testDoubts.afterLoad(witness::missingLibraries);
      return started;
    });
  }

  private void announceUnloading() {
    if (hasPage()) {
      listeners.tell(SessionListener::pageUnloading);
    }
  }

  /** Returns the driver in the viewpoint's window and frame, for the test to do with as it likes. */
  public WebDriver handOverDriver(Viewpoint viewpoint) {
    state.assumeOpened();
    waiter.findFrames(viewpoint);
    windows.enter(viewpoint);
    windows.forgetPosition();
    return browser.get().driver();
  }

  public Optional<DevTools> devTools() {
    return browser.get().isBroken()
        ? Optional.empty()
        : browser.get().protocol().devTools();
  }

  public boolean hasPage() {
    return !closed && witness.hasPage();
  }

  /** Ends it after the last checks, which run only for a test that has passed so far. */
  public void close(boolean testFailed, Voice voice, Runnable lastChecks) {
    if (closed) {
      return;
    }
    boolean failed = true;
    try {
      if (!testFailed) {
        checkLast(voice, lastChecks);
      }
      failed = testFailed;
    } finally {
      boolean outcome = failed;
      announceUnloading();
      listeners.tell(listener -> listener.sessionEnding(outcome));
      try {
        if (outcome && hasPage()) {
          pauses.afterFailure();
        }
      } finally {
        browser.end(navigation::cleanUp);
        closed = true;
      }
    }
  }

  /** Runs the last checks, unless they have run. */
  public void checkLast(Voice voice, Runnable lastChecks) {
    if (checkedLast || closed) {
      return;
    }
    checkedLast = true;
    if (hasPage()) {
      lastChecks.run();
      if (actions.isLatestStepOne()) {
        waiter.settle(state.lastViewpoint().atDepth(0), LONGEST_LAST_EFFECT);
      }
    }
    raiseLastDoubts(voice);
  }

  private void raiseLastDoubts(Voice voice) {
    try {
      testDoubts.atEnd(voice);
      if (hasPage()) {
        denials.doubts().forEach(doubt -> doubts.raiseAboutTest(doubt, voice));
      }
    } catch (Unmet strict) {
      throw explainer.explain(strict, voice);
    }
  }

  private final class StepHooks implements Steps.Hooks {
    @Override
    public void starting(String description) {
      if (closed) {
        throw new IllegalStateException("This Opa session has been closed");
      }
      Browser unused = browser.get();
      if (!listeners.isTelling()) {
        actions.nextStep();
      }
      listeners.tell(listener -> listener.stepStarting(mask(description)));
    }

    @Override
    public Optional<StepFailure> explain(RuntimeException e) {
      if (e instanceof Unmet unmet) {
        return Optional.of(explainer.explain(unmet, Voice.JAVA));
      }
      boolean fromDriver = e instanceof WebDriverException
          || (e instanceof UncheckedIOException && !browser.get().isAlive());
      if (!fromDriver) {
        return Optional.empty();
      }
      Unmet unmet = new Unmet(DriverErrors.replyFor(e, browser.get()).problem());
      StepFailure failure = explainer.explain(unmet, Voice.JAVA);
      // Selenium's message quotes the command, which may hold a password.
      if (mask(e.toString()).equals(e.toString())) {
        failure.addSuppressed(e);
      }
      return Optional.of(failure);
    }

    @Override
    public void passing() {
      if (!listeners.isTelling()) {
        testDoubts.afterStep(checks.isRunning());
      }
    }

    @Override
    public String mask(String description) {
      return secrets.mask(description);
    }

    @Override
    public void finished(StepRecord step) {
      if (!listeners.isTelling()) {
        pauses.note(step);
      }
      pace.afterStep(
          step,
          state.lastViewpoint(),
          !listeners.isTelling() && (checks.isRunning() || actions.isLatestStepOne()));
      listeners.tell(listener -> listener.stepFinished(step));
    }
  }
}
