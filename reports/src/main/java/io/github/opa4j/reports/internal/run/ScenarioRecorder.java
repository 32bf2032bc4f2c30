package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.reports.internal.render.AllureExport;
import io.github.opa4j.reports.internal.render.UndefinedStep;
import io.github.opa4j.reports.internal.sections.AttachmentSection;
import io.github.opa4j.reports.spi.FinishedTest;
import io.github.opa4j.reports.spi.Rows;
import io.github.opa4j.spi.Artifact;
import io.github.opa4j.support.mask.SecretGuesser;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers what happens in one scenario, and hands it to the run when it ends. Thread-safe. */
public final class ScenarioRecorder {
  private final Run run;
  private final Recording recording;
  private final Set<SessionRecorder> sessions = new LinkedHashSet<>();
  private List<Recorded.Action> actions = new ArrayList<>();
  private @Nullable OpenStep openStep;
  private Instant stepStart = Instant.now();
  private volatile boolean relevant;
  private volatile boolean open = true;

  ScenarioRecorder(Run run, Heading heading) {
    this.run = run;
    this.recording = new Recording(heading);
  }

  boolean isOpen() {
    return open;
  }

  /** Makes it part of the report. A test that never gets here leaves no trace. */
  public void claim() {
    relevant = true;
    run.writer(recording.heading.id());
  }

  /** Replaces what JUnit knows of a scenario with what Cucumber does. */
  public synchronized void rename(
      String suite, String name, @Nullable String example, List<String> tags, Source source) {
    recording.heading = new Heading(recording.heading.id(), suite, name, tags, source);
    recording.example = example;
  }

  public synchronized void startStep(OpenStep step) {
    openStep = step;
    stepStart = Instant.now();
    actions = new ArrayList<>();
  }

  public synchronized void finishStep(Status status, @Nullable Throwable error) {
    OpenStep step = openStep;
    openStep = null;
    if (open && step != null && (!step.hook() || !actions.isEmpty() || status.isFailure())) {
      recording.steps.add(new Recorded.Group(
          step, stepStart, Duration.between(stepStart, Instant.now()), status, error, actions));
    }
  }

  /** A runner does not count an undefined step as a failure. */
  synchronized boolean hasFailedStep() {
    return recording.steps.stream()
        .anyMatch(step -> step instanceof Recorded.Group group && group.status().isFailure());
  }

  /** Takes what to write in place of undefined steps, by their texts. Finding that out is no step. */
  public synchronized void advise(Map<String, String> advice) {
    recording.steps.replaceAll(step -> step instanceof Recorded.Group group
            && group.error() instanceof UndefinedStep
            && advice.containsKey(group.heading().text())
        ? group.withError(
            new UndefinedStep(group.heading().text(), advice.get(group.heading().text())))
        : step);
    advice.values().forEach(told -> addSecrets(SecretGuesser.BY_WORDS.inStep(told)));
    actions.stream()
        .filter(action -> action.step().error() != null)
        .forEach(action -> recording.lastPage = action.page());
    actions.clear();
  }

  public void attach(String name, String mediaType, byte[] content) {
    AttachmentSection.add(Artifact.of(name, mediaType, content), rows(Scenario.ATTACHMENTS));
  }

  Rows rows(String section) {
    return (time, row) -> update(all -> all.add(section, new Recording.Row(time, row)));
  }

  /** Takes a step that is to come, whose secrets must be hidden even if it is skipped. */
  public void plan(PlannedStep step) {
    update(all -> all.plannedSteps.add(step));
    addSecrets(step.secrets(SecretGuesser.BY_WORDS));
  }

  void guessSecrets(SecretGuesser guesser) {
    update(all -> all.plannedSteps.forEach(step -> all.secrets.addAll(step.secrets(guesser))));
  }

  public void addSecrets(Collection<String> secrets) {
    update(all -> all.secrets.addAll(secrets));
  }

  public synchronized Set<String> secrets() {
    return Set.copyOf(recording.secrets);
  }

  /** Returns the screenshot of the last action, if that has failed. */
  public synchronized Optional<byte[]> failureScreenshot() {
    return actions.stream()
        .reduce((earlier, later) -> later)
        .filter(action -> action.step().error() != null)
        .map(Recorded.Action::page)
        .map(PageCapture::png);
  }

  void join(SessionRecorder session) {
    claim();
    synchronized (this) {
      sessions.add(session);
    }
  }

  synchronized void add(Recorded.Action action) {
    if (openStep != null) {
      actions.add(action);
    } else if (open) {
      recording.steps.add(action);
    }
  }

  synchronized void update(Consumer<Recording> change) {
    if (open) {
      change.accept(recording);
    }
  }

  /** Ends it. The error is also the reason for a skip. */
  public void finish(Status status, @Nullable Throwable error) {
    List<SessionRecorder> joined;
    synchronized (this) {
      joined = List.copyOf(sessions);
    }
    // A session may outlive its test.
    joined.forEach(session -> Quietly.run(() -> session.takeLeave(this, status == Status.FAILED)));
    store(status, error);
  }

  /** Records and ends it in one go. */
  void replay(FinishedTest test) {
    claim();
    update(all -> {
      all.start = test.start();
      all.end = test.end();
      all.lastPage = test.screenshot().map(PageCapture::ofPicture).orElse(null);
      test.steps().forEach(step -> all.steps.add(Recorded.Action.of(step, null)));
    });
    test.rows().forEach(row -> rows(row.section()).add(row.time(), row.members()));
    store(
        test.isSkipped()
            ? Status.SKIPPED
            : test.error().isPresent() ? Status.FAILED : Status.PASSED,
        test.error().orElse(null));
  }

  /** Ends it from another thread, without a look at the page. */
  void interrupt() {
    finishStep(Status.INTERRUPTED, null);
    store(Status.INTERRUPTED, null);
  }

  private void store(Status status, @Nullable Throwable error) {
    synchronized (this) {
      if (!open) {
        return;
      }
      open = false;
    }
    if (relevant) {
      Quietly.run(() -> {
        ScenarioBuilder builder = new ScenarioBuilder(
            recording, run.sources, run.secrets, run.writer(recording.heading.id()));
        Scenario scenario = builder.build(status, error);
        run.add(scenario, recording.coverage, builder.mishaps(scenario, error), builder.mask());
        if (status != Status.INTERRUPTED) {
          AllureExport.ifPresent(scenario, builder.files());
        }
      });
    }
    run.forget(this);
  }
}
