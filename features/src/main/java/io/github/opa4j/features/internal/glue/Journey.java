package io.github.opa4j.features.internal.glue;

import io.github.opa4j.Launch;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.features.runner.App;
import io.github.opa4j.features.runner.RunningApp;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.spi.Prompt;
import io.github.opa4j.spi.Voice;
import io.github.opa4j.support.doubts.BackendDoubts;
import io.github.opa4j.support.settings.Keys;
import java.net.URI;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's session and backend. Each starts when a step first needs it, so scenarios that
 * use neither cost nothing.
 */
public final class Journey {
  private @Nullable Run run;
  private @Nullable URI feature;
  private @Nullable Opa session;
  private @Nullable Opa view;
  private @Nullable RunningApp app;
  private final Set<MockService> reliedOn = new LinkedHashSet<>();
  private boolean inPageMock = true;
  private boolean opened;
  private boolean adopted;
  private Optional<Prompt> prompt = Optional.empty();
  private Voice voice = Voice.JAVA;
  private Supplier<Optional<Line>> running = Optional::empty;

  /** Called before the scenario's first hook. */
  public void begin(Run run, URI feature, Voice voice, Supplier<Optional<Line>> running) {
    this.voice = voice;
    this.running = running;
    this.run = run;
    this.feature = feature;
  }

  /** Sets the prompt for the pauses of its session. */
  public void pauseWith(Prompt own) {
    prompt = Optional.of(own);
  }

  /** Says whether a failure leads to a pause. */
  public boolean pausesOnFailure() {
    return session != null && Keys.PAUSE_ON_FAILURE.in(session.settings()::get);
  }

  /** Takes the session of a test in Java, which keeps its app and its backend to itself. */
  public void adopt(Opa opa) {
    session = opa.inVoice(voice);
    opened = true;
    adopted = true;
  }

  /** Hides the secrets that the steps have used so far. */
  public String masked(String text) {
    return session == null ? text : session.masked(text);
  }

  /** Returns the step that is running. */
  public Optional<Line> line() {
    return running.get();
  }

  /** Does work whose failures are those of another step than the one that is running. */
  public void as(Line line, Runnable work) {
    Supplier<Optional<Line>> before = running;
    running = () -> Optional.of(line);
    try {
      work.run();
    } finally {
      running = before;
    }
  }

  /** Says whether a step has opened the app. */
  public boolean isOpen() {
    return opened;
  }

  /** Returns the session, in the app's own window. */
  public Opa session() {
    if (session == null) {
      session =
          run().starting(() -> run().browsers.newSession(run().settings())).inVoice(voice);
      session.watchForDoubts(this::doubtsOfBackend);
      prompt.ifPresent(session::pauseWith);
    }
    return session;
  }

  /** A service that an in-page mock has bypassed is a failure here. */
  private List<Problem> doubtsOfBackend() {
    return Optional.ofNullable(app).flatMap(RunningApp::backend).stream()
        .flatMap(backend -> backend.doubts().stream())
        .filter(doubt -> doubt.kind() != BackendDoubt.Kind.BYPASSED)
        .map(doubt ->
            Problem.of(BackendDoubts.KIND, BackendDoubts.details(doubt.kind(), doubt.message())))
        .toList();
  }

  /** Returns the session, in the window and frame that the scenario has switched to. */
  public Opa opa() {
    return view != null ? view : session();
  }

  /** Makes the following steps look into another window or frame. */
  public void switchTo(Opa other) {
    view = other;
  }

  /** Returns the backend, or says why there is none. */
  public MockBackend backend() {
    return app()
        .backend()
        .orElseThrow(() -> new IllegalStateException(
            "There is no mock backend, because opa.app (--app) does not name the app's folder."));
  }

  private RunningApp app() {
    if (adopted) {
      throw new IllegalStateException(
          "The paused test has opened the app and has the backend, so steps can reach only its page.");
    }
    if (app == null) {
      // The browser starts in the background meanwhile.
      App named = new App(session().settings());
      app = run().starting(() -> named.startIn(run().backends, this::adjusted));
      app.backend().ifPresent(backend -> backend.useClock(session().clock()));
    }
    return app;
  }

  private MockBackend.Builder adjusted(MockBackend.Builder backend) {
    Keys.IDLE_TIMEOUT.givenIn(session().settings()::get).ifPresent(backend::timeout);
    return backend.inPageMock(inPageMock);
  }

  /** With {@code opa.idleTimeout}, the backend's own wait is too short for a page that is still busy. */
  public void awaitRequests() {
    if (opened && Keys.IDLE_TIMEOUT.givenIn(session().settings()::get).isPresent()) {
      awaitIdle();
    }
  }

  /** Notes that a step has set up or checked this service, so the app must be talking to it. */
  public MockService relyingOn(MockService service) {
    reliedOn.add(service);
    return service;
  }

  /** Starts the backend with the app's own mock server silenced. */
  public void switchOffInPageMock() {
    if (app != null && app.backend().isPresent() && inPageMock) {
      throw new IllegalStateException(
          "The backend has started already. Put this step before all others.");
    }
    inPageMock = false;
    backend();
  }

  /** Returns the address that starts the app. */
  public String appUrl() {
    return run().starting(app()::url);
  }

  /** Returns the address of a path: in the app's folder, or else beside its start page. */
  public String urlOf(String path) {
    RunningApp running = app();
    return run().starting(() -> running.urlOf(path));
  }

  /** Starts the app afresh. */
  public void open(Launch launch) {
    view = null;
    run().starting(() -> {
      session().open(launch);
      return true;
    });
    opened = true;
  }

  /** Waits until the page has sent what it is going to send. */
  public void awaitIdle() {
    opa().step("wait until the page is idle", () -> opa().hash());
  }

  /** Returns the address of the scenario's feature file. */
  public URI feature() {
    return Objects.requireNonNull(feature);
  }

  /** Called after the scenario's last hook. */
  public void end(boolean stepFailed) {
    boolean failed = true;
    try {
      if (opened && inPageMock && !reliedOn.isEmpty()) {
        InPageMock.requireNoneFor(
            reliedOn, backend(), stepFailed ? opa().withoutIdleWait() : opa());
      }
      raiseDoubtsOfRun();
      failed = stepFailed;
    } finally {
      close(failed);
    }
  }

  /** Ends it without the last checks. */
  public void abandon() {
    close(true);
  }

  private void raiseDoubtsOfRun() {
    for (Optional<String> doubt = run().nextDoubt();
        doubt.isPresent();
        doubt = run().nextDoubt()) {
      session().doubt(Problem.said(doubt.get()));
    }
  }

  /** The page goes first, so that none of its requests meets a backend that has been reset. */
  private void close(boolean failed) {
    try {
      if (session != null && failed && !adopted) {
        session.closeAfterFailure();
      } else if (session != null && !adopted) {
        session.close();
      }
    } finally {
      if (app != null) {
        app.close();
      }
    }
  }

  private Run run() {
    return Objects.requireNonNull(run, "The scenario has not begun");
  }
}
