package io.github.opa4j;

import io.github.opa4j.internal.browser.Browser;
import io.github.opa4j.internal.browser.BrowserLease;
import io.github.opa4j.internal.browser.Browsers;
import io.github.opa4j.internal.session.Session;
import io.github.opa4j.internal.wait.Condition;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Artifact;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Prompt;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.assertj.core.api.AssertProvider;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriver;

/**
 * One person at one browser: opens the app, finds its controls and moves through it. Every step
 * first waits until the page is idle, and has one deadline. A session belongs to one thread.
 *
 * <pre>{@code
 * opa.open(backend.appUrl());
 * opa.find(id("helloDialogButton")).press();
 * assertThat(opa.find(id("helloDialog"))).hasProperty("title", "Hello World");
 * }</pre>
 *
 * <p>{@link #frame}, {@link #withTimeout} and their kin return another view of the same session, and
 * leave this one as it is.
 */
public final class Opa implements AssertProvider<OpaAssert>, AutoCloseable {
  private final Session session;
  private final Viewpoint viewpoint;

  Opa(Session session, Viewpoint viewpoint) {
    this.session = session;
    this.viewpoint = viewpoint;
  }

  /** Starts a session with a browser of its own. Many sessions are quicker with a {@link BrowserPool}. */
  public static Opa start(Settings settings) {
    return new BrowserPool().newSession(settings, true);
  }

  /**
   * Starts a session in a team's own driver, at the page that it shows. Its window size, language and
   * stored state stay the team's business, and closing the session leaves it running.
   */
  public static Opa attach(WebDriver driver, Settings settings) {
    return OpenSession.start(
        settings,
        new BrowserLease.Source(
            () -> CompletableFuture.completedFuture(Browsers.attach(driver)), Browser::close));
  }

  /** Opens a page, and waits until it is idle. */
  public void open(String url) {
    open(Launch.page(url));
  }

  /** Starts the app afresh, and waits until it is idle, for {@code opa.startTimeout} at most. */
  public void open(Launch launch) {
    Viewpoint top = viewpoint.atDepth(0);
    session.open(top, launch.start(new Opa(session, top)));
  }

  /** Returns a handle that looks for the control each time it is used. Nothing happens yet. */
  public Control find(Selector selector) {
    return new Control(this, selector);
  }

  /** Waits until exactly one control matches, and returns its handle. */
  public Control waitFor(Selector selector) {
    await("wait for " + selector, selector, Script.builtIn("nothing"));
    return find(selector);
  }

  /** Returns a handle for any number of controls. Nothing happens yet. */
  public Controls findAll(Selector selector) {
    return new Controls(this, selector);
  }

  /**
   * Waits until the browser has downloaded a file of this name, and returns it, kept below {@code
   * opa.reportDir}. Each download satisfies one call.
   */
  public Path downloaded(String name) {
    return step(
        "check that " + Words.literal(name) + " is downloaded",
        () -> session().transfers.downloaded(name));
  }

  /** Returns the toasts, messages and errors of this session. */
  public Journal journal() {
    return new Journal(this);
  }

  /** Returns the date and time that the session's pages see, which a test can set and move on. */
  public PageClock clock() {
    return new PageClock(this);
  }

  /**
   * For the rest of the session, runs a script in each document and frame that is loaded from now on,
   * before the page's own scripts. It gets {@code document} as its subject.
   */
  public void addStartUpScript(Script script) {
    step("add a start-up script", () -> session.startUp.add(viewpoint.atDepth(0), script.code()));
  }

  /** Returns a handle for the browser's own alert, confirm or prompt dialog. */
  public NativeDialog nativeDialog() {
    return new NativeDialog(this);
  }

  /** Returns a handle for the app's own component. */
  public Ui5Component component() {
    return new Ui5Component(this, null);
  }

  /** Returns a handle for a component, named as for {@link Selector#inComponent}. */
  public Ui5Component component(String component) {
    return new Ui5Component(this, component);
  }

  /** Returns a handle for the router of the app's own component. */
  public Router router() {
    return component().router();
  }

  /** Returns the address's hash, decoded and without its {@code #}. */
  public String hash() {
    return await("read the hash", Script.builtIn("location")).get("hash").asString();
  }

  /** Changes the hash, as a person would in the address bar. A leading {@code #} is optional. */
  public void goToHash(String hash) {
    act("go to the hash " + Words.literal(hash), Script.builtIn("goToHash", hash));
  }

  /** Presses the browser's back button. */
  public void back() {
    travel("go back", -1);
  }

  /** Presses the browser's forward button. */
  public void forward() {
    travel("go forward", 1);
  }

  private void travel(String description, int entries) {
    step(description, () -> session.loader.travel(viewpoint, entries, session.actions::note));
  }

  /** Reloads the page, and waits until it is idle. */
  public void reload() {
    session.reload(viewpoint.atDepth(0));
  }

  /** Returns the text of an i18n key, given as for {@link Selectors#i18nProperty}. */
  public String i18nText(String key, Object... arguments) {
    return component().i18nText(key, arguments);
  }

  /** Runs a script on the idle page, with {@code document} as its subject, and awaits its result. */
  public Value read(Script script) {
    return await("read from the page", script, Call.Option.RUNS_ONCE);
  }

  /** Waits until the page meets an expectation, and returns the value that met it. */
  public Value waitUntil(Expectation expectation) {
    return await(
        "wait until the page " + expectation.description,
        Call.onPage(expectation.reading.code()),
        expectation.condition());
  }

  /** Runs several calls as one step with one deadline, as a typed control's action does. */
  public void step(String description, Runnable work) {
    step(description, () -> {
      work.run();
      return true;
    });
  }

  /** Runs several calls as one step with one deadline, and returns their result. */
  public <T extends @Nullable Object> T step(String description, Supplier<T> work) {
    return session.steps.run(description, viewpoint, work);
  }

  /** Returns a failure of the running step for the caller to throw, with page errors and a screenshot. */
  public StepFailure failure(String cause) {
    return failure(Problem.said(cause));
  }

  /** Returns such a failure for a problem that a {@link io.github.opa4j.spi.ProblemWording} words. */
  public StepFailure failure(Problem problem) {
    return session.explainer.explain(new Unmet(problem), viewpoint.voice());
  }

  /**
   * Notes that a check of your own has denied a name or text. If the test ends and nothing in the app
   * has ever had it, that is a {@linkplain #doubt doubt}.
   */
  public void noteDenied(String name) {
    session.denials.note(viewpoint, name);
  }

  /**
   * Says that the running step, or else the test, very likely tests nothing although it passes. The
   * console and the report show that.
   *
   * @throws StepFailure with {@code opa.strict}
   */
  public void doubt(Problem problem) {
    try {
      session.doubts.raise(problem, viewpoint.voice());
    } catch (Unmet strict) {
      throw failure(strict.problem());
    }
  }

  /**
   * Has a source of doubts about the whole test asked after each step, and when the session ends. It
   * may give the same ones each time. {@code @OpaTest} and the Gherkin steps do this for their backend.
   */
  public void watchForDoubts(Supplier<List<Problem>> source) {
    session.testDoubts.watch(source);
  }

  /** Adds a file or text to the running test's report, if there is one. */
  public void addToReport(Artifact artifact) {
    session.listeners.add(artifact);
  }

  /** Returns what is left of the running {@linkplain #step step}'s time, for one that has to loop. */
  public Duration timeLeft() {
    return session.steps.timeLeft();
  }

  /** Returns a view whose steps have another time limit. */
  public Opa withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("A timeout cannot be negative: " + timeout);
    }
    return new Opa(session, viewpoint.withTimeout(timeout));
  }

  /** Returns a view whose steps do not wait for the page to be idle. They still wait for their control. */
  public Opa withoutIdleWait() {
    return new Opa(session, viewpoint.withoutIdle());
  }

  /** Returns a view whose failures and doubts are worded in another voice than Java's. */
  public Opa inVoice(Voice voice) {
    return new Opa(session, viewpoint.inVoice(voice));
  }

  /** Returns a view into a frame, such as {@code css("iframe#app")}. The frame may come later. */
  public Opa frame(Selector frame) {
    return new Opa(session, viewpoint.inFrame(frame.query()));
  }

  /** Returns a view into the largest visible frame, where a launchpad shows the active app. */
  public Opa appFrame() {
    return frame(Selectors.located("the app's frame", Script.builtIn("largestFrame")));
  }

  /** Waits for a tab or window that the page has opened, and returns a view into it. */
  public Opa newWindow() {
    return new Opa(
        session, viewpoint.inWindow(step("wait for a new window", session.popups::awaitNewWindow)));
  }

  /** Waits for the tab or window with this title, and returns a view into it. */
  public Opa window(String title) {
    return new Opa(
        session,
        viewpoint.inWindow(step(
            "wait for the window " + Words.literal(title),
            () -> session.popups.awaitWindow(title))));
  }

  /**
   * For the rest of the session, does not wait for requests in whose address the pattern is found.
   * A {@code $batch} is ignored when all of its parts are.
   */
  public void ignoreRequests(Pattern address) {
    session.state.ignoreRequests(address);
  }

  /** Hides a secret in all messages and reports. What is typed into a password field is hidden anyway. */
  public void mask(String secret) {
    session.secrets.add(secret);
  }

  /** Returns a text with the session's secrets hidden, for output of your own. */
  public String masked(String text) {
    return session.secrets.mask(text);
  }

  /**
   * Stops the test and leaves the page to a person, who can try steps at a prompt in the terminal or,
   * where there is none, press Resume in the window. It does nothing on a CI server or where there
   * is neither, and goes on if nobody shows up within {@code opa.pauseTimeout}.
   */
  public void pause() {
    session.pauses.here((prompt, reason, terminal) -> prompt.hold(this, reason, terminal));
  }

  /** Replaces the prompt that the session's pauses lead to. The Gherkin steps do this. */
  public void pauseWith(Prompt prompt) {
    session.pauses.leadTo(prompt);
  }

  /** Returns the session's settings. */
  public Settings settings() {
    return session.settings;
  }

  /**
   * Returns the driver, in this view's window and frame, for what opa4j does not offer. In Chrome and
   * Edge it is a {@code HasCdp}, and what its commands change ends with the session.
   */
  public WebDriver driver() {
    return step("hand over the driver", () -> session.handOverDriver(viewpoint));
  }

  @Override
  public OpaAssert assertThat() {
    return new OpaAssert(this);
  }

  /** Ends the session. This fails for page errors with {@code opa.failOnPageErrors}, and for doubts with {@code opa.strict}. */
  @Override
  public void close() {
    session.close(false, viewpoint.voice(), this::checkPageErrors);
  }

  /**
   * Runs now what {@link #close} would check, and leaves the session open. This is for a test runner
   * that needs a test's verdict before its tear-down. Closing then checks nothing more.
   */
  public void runLastChecks() {
    session.checkLast(viewpoint.voice(), this::checkPageErrors);
  }

  /** Ends the session of a test that has failed, so that reports can look at the page first. */
  public void closeAfterFailure() {
    session.close(true, viewpoint.voice(), () -> {});
  }

  private void checkPageErrors() {
    if (Keys.FAIL_ON_PAGE_ERRORS.in(settings()::get)) {
      Opa home = new Opa(session, Viewpoint.DEFAULT.inVoice(viewpoint.voice()));
      home.journal().assertThat().as("opa.failOnPageErrors").hasNoErrors();
    }
  }

  Session session() {
    return session;
  }

  Viewpoint viewpoint() {
    return viewpoint;
  }

  /** Runs a script on the page, as a step. */
  Value await(String description, Script script, Call.Option... options) {
    return await(description, Call.onPage(script.code(), options), Condition.ANY);
  }

  /** Runs a script on what a selector finds, as a step. */
  Value await(String description, Selector selector, Script script, Call.Option... options) {
    return await(description, Call.on(selector.query(), script.code(), options), Condition.ANY);
  }

  Value await(String description, Call call, Condition condition) {
    return step(description, () -> session.waiter.await(viewpoint, call, condition));
  }

  /** Runs a script that is an action of the test, as a step. */
  void act(String description, Script script, Call.Option... options) {
    step(description, () -> {
      session.waiter.await(viewpoint, Call.onPage(Code.builtIn("nothing")));
      session.actions.note();
      session.waiter.await(viewpoint, Call.onPage(script.code(), options));
    });
  }
}
