package io.github.opa4j.features.internal.live;

import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.picocontainer.PicoFactory;
import io.github.opa4j.Opa;
import io.github.opa4j.features.internal.advice.GherkinVoice;
import io.github.opa4j.features.internal.glue.Injection;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.versions.GlueSource;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** A scenario that has no end of its own, and can begin again. */
public final class LiveScenario implements AutoCloseable {
  public final LiveSteps steps;
  private final ObjectFactory objects = new PicoFactory();
  private final Run run;
  private final TeamHooks hooks;
  private boolean begun;

  /** Closes the run when it is closed. Files that steps name lie beside the feature. */
  public LiveScenario(Run run, URI feature, List<String> gluePackages) {
    this.run = run;
    GlueNotes glue = GlueNotes.load(
        objects,
        objects,
        Thread.currentThread()::getContextClassLoader,
        null,
        GlueSource.ofPackages(gluePackages));
    glue.teamsClasses.forEach(objects::addClass);
    objects.start();
    steps = new LiveSteps(glue, objects);
    hooks = new TeamHooks(glue, feature);
    hooks.ofRun("BeforeAll");
  }

  /** Begins with fresh data and no page, in the same browser. */
  public void begin() {
    Journey unused = start();
    hooks.ofScenario("Before");
  }

  /** Begins on the page of a session that stays somebody else's. */
  public void beginIn(Opa session) {
    start().adopt(session);
    hooks.ofScenario("Before");
  }

  private Journey start() {
    abandon();
    objects.stop();
    objects.start();
    Injection.started(objects);
    begun = true;
    Journey journey = steps.journey();
    journey.begin(run, hooks.feature(), new GherkinVoice(journey::line), Optional::empty);
    return journey;
  }

  public void run(TypedStep step) {
    hooks.ofScenario("BeforeStep");
    try {
      steps.run(step);
    } finally {
      hooks.ofScenario("AfterStep");
    }
  }

  /** Ends it with the checks that end a scenario in a run. */
  public void finish() {
    end(() -> steps.journey().end(false));
  }

  private void abandon() {
    end(() -> steps.journey().abandon());
  }

  private void end(Runnable ending) {
    if (begun) {
      begun = false;
      try {
        hooks.ofScenario("After");
      } finally {
        ending.run();
      }
    }
  }

  @Override
  public void close() {
    try (run) {
      abandon();
      objects.stop();
      hooks.ofRun("AfterAll");
    }
  }
}
