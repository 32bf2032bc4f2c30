package io.github.opa4j.reports.internal.run;

import io.github.opa4j.JournalEntry;
import io.github.opa4j.reports.internal.mask.SecretGuesser;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.reports.internal.page.PageCoverage;
import io.github.opa4j.spi.Artifact;
import io.github.opa4j.spi.SessionHandle;
import io.github.opa4j.spi.SessionListener;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.support.settings.Keys;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the running scenario what one session does. */
public final class SessionRecorder implements SessionListener {
  private @Nullable SessionHandle session;
  private @Nullable ScenarioRecorder scenario;
  private boolean filmStrip;
  private boolean lastStepFailed;
  private boolean looking;
  private final Set<JournalEntry> told = new HashSet<>();

  @Override
  public void sessionStarted(SessionHandle started) {
    session = started;
    filmStrip = Keys.FILM_STRIP.in(started.opa().settings()::get);
    currentScenario();
  }

  /** A session may serve several tests in turn, and may be used from a thread that knows of none. */
  private @Nullable ScenarioRecorder currentScenario() {
    Running.scenario().filter(current -> !current.equals(scenario)).ifPresent(current -> {
      scenario = current;
      lastStepFailed = false;
      current.join(this);
      current.update(recording -> recording.filmStrip |= filmStrip);
    });
    return scenario;
  }

  @Override
  public void stepFinished(StepRecord step) {
    SessionHandle handle = session;
    ScenarioRecorder current = looking ? null : currentScenario();
    if (handle == null || current == null) {
      return;
    }
    Throwable failure = step.error();
    PageCapture page = failure != null || filmStrip ? PageCapture.of(handle, failure) : null;
    lastStepFailed = failure != null;
    if (lastStepFailed) {
      current.addSecrets(SecretGuesser.inStep(step.description()));
    }
    current.add(new Recorded.Action(step, page));
    current.update(recording -> recording.coverage.addAll(PageCoverage.touchedBy(step)));
    catchUp(handle, current);
  }

  @Override
  public void artifactAdded(Artifact artifact) {
    ScenarioRecorder current = currentScenario();
    if (current != null) {
      current.attach(artifact.name(), artifact.mediaType(), artifact.content());
    }
  }

  @Override
  public void sessionEnding(boolean testFailed) {
    if (scenario != null) {
      takeLeave(scenario, testFailed);
    }
    session = null;
  }

  /** Takes a last look at the page for a scenario, when either that or the session ends. */
  void takeLeave(ScenarioRecorder ending, boolean failed) {
    SessionHandle handle = session;
    if (handle == null || !ending.equals(scenario)) {
      return;
    }
    scenario = null;
    looking = true;
    try {
      PageCapture page = failed && !lastStepFailed ? PageCapture.of(handle, null) : null;
      List<CoverageItem> coverage = PageCoverage.of(handle);
      ending.update(recording -> {
        recording.coverage.addAll(coverage);
        recording.lastPage = page != null ? page : recording.lastPage;
      });
      catchUp(handle, ending);
    } finally {
      looking = false;
    }
  }

  private void catchUp(SessionHandle handle, ScenarioRecorder current) {
    List<JournalEntry> news = handle.journal().stream().filter(told::add).toList();
    current.addSecrets(handle.secrets());
    current.update(recording -> recording.journal.addAll(news));
  }
}
