package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.reports.internal.page.PageCoverage;
import io.github.opa4j.reports.internal.page.PasswordFields;
import io.github.opa4j.reports.internal.sections.Sections;
import io.github.opa4j.spi.Artifact;
import io.github.opa4j.spi.Doubt;
import io.github.opa4j.spi.Evidence;
import io.github.opa4j.spi.SessionHandle;
import io.github.opa4j.spi.SessionListener;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.support.mask.SecretGuesser;
import io.github.opa4j.support.settings.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the running scenario, and its sections, what one session does. */
public final class SessionRecorder implements SessionListener {
  private @Nullable SessionHandle session;
  private @Nullable ScenarioRecorder scenario;
  private List<SessionListener> sections = List.of();
  private Optional<FilmStrip> filmStrip = Optional.empty();
  private boolean lastStepFailed;

  /** Whether the running step is the report's own. */
  private boolean looking;

  @Override
  public void sessionStarted(SessionHandle started) {
    session = started;
    Running.place().ifPresent(place -> place.hadSession().set(true));
    filmStrip = Optional.of(new FilmStrip(started))
        .filter(any -> Keys.FILM_STRIP.in(started.opa().settings()::get));
    joinRunningScenario();
  }

  /** A session may serve several tests in turn, and may be used from a thread that knows of none. */
  private void joinRunningScenario() {
    SessionHandle handle = session;
    ScenarioRecorder current = Running.scenario().orElse(null);
    if (handle == null || looking || current == null || current.equals(scenario)) {
      return;
    }
    scenario = current;
    lastStepFailed = false;
    current.join(this);
    current.update(recording -> recording.filmStrip |= filmStrip.isPresent());
    sections = Sections.ALL.stream()
        .map(each -> each.follow(current.rows(each.name())))
        .toList();
    tell(section -> section.sessionStarted(handle));
  }

  @Override
  public void stepStarting(String description) {
    joinRunningScenario();
    if (!looking) {
      filmStrip.ifPresent(FilmStrip::stepStarting);
      tell(section -> section.stepStarting(description));
    }
  }

  @Override
  public void stepFinished(StepRecord step) {
    SessionHandle handle = session;
    ScenarioRecorder current = scenario;
    if (handle == null || current == null || looking) {
      return;
    }
    lastStepFailed = step.error() != null;
    Recorded.Action action =
        Recorded.Action.of(step, lastStepFailed ? PageCapture.of(handle, step.error()) : null);
    if (lastStepFailed) {
      current.addSecrets(SecretGuesser.BY_WORDS.inStep(step.description()));
    } else {
      filmStrip.ifPresent(strip -> strip.stepPassed(action));
    }
    current.add(action);
    current.update(recording -> recording.coverage.addAll(PageCoverage.touchedBy(step)));
    current.addSecrets(handle.secrets());
    tell(section -> section.stepFinished(step));
  }

  @Override
  public void pageUnloading() {
    joinRunningScenario();
    filmStrip.ifPresent(FilmStrip::cut);
    tell(SessionListener::pageUnloading);
  }

  @Override
  public boolean doubtRaised(Doubt doubt) {
    joinRunningScenario();
    List<Boolean> shown = new ArrayList<>();
    tell(section -> shown.add(section.doubtRaised(doubt)));
    return shown.contains(true);
  }

  @Override
  public void artifactAdded(Artifact artifact) {
    joinRunningScenario();
    tell(section -> section.artifactAdded(artifact));
  }

  @Override
  public void evidenceAdded(Evidence evidence) {
    tell(section -> section.evidenceAdded(evidence));
  }

  @Override
  public void sessionEnding(boolean testFailed) {
    if (scenario != null) {
      takeLeave(scenario, testFailed || scenario.hasFailedStep());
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
      filmStrip.ifPresent(FilmStrip::cut);
      PageCapture page = failed && !lastStepFailed ? PageCapture.of(handle, null) : null;
      List<CoverageItem> coverage = PageCoverage.of(handle);
      ending.update(recording -> {
        recording.coverage.addAll(coverage);
        recording.lastPage = page != null ? page : recording.lastPage;
      });
      if (failed) {
        PasswordFields.of(handle).forEach(name -> ending.guessSecrets(SecretGuesser.byName(name)));
      }
      tell(section -> section.sessionEnding(failed));
    } finally {
      ending.addSecrets(handle.secrets());
      sections = List.of();
      looking = false;
    }
  }

  private void tell(Consumer<SessionListener> event) {
    sections.forEach(section -> Quietly.run(() -> event.accept(section)));
  }
}
