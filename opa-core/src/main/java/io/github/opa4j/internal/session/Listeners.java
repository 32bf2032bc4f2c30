package io.github.opa4j.internal.session;

import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.spi.Artifact;
import io.github.opa4j.spi.Doubt;
import io.github.opa4j.spi.Evidence;
import io.github.opa4j.spi.SessionListener;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** The listeners of one session, kept from disturbing it. */
public final class Listeners {
  private final List<SessionListener> listeners =
      ServiceLoader.load(SessionListener.class, Listeners.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
  private final Steps steps;
  private boolean telling;

  Listeners(Steps steps) {
    this.steps = steps;
  }

  /** Returns whether the running step is a listener's own. */
  boolean isTelling() {
    return telling;
  }

  /** Tells them all, and returns whether one shows it to the user. */
  boolean anyShows(Doubt doubt) {
    List<Boolean> shown = new ArrayList<>();
    tell(listener -> shown.add(listener.doubtRaised(doubt)));
    return shown.contains(true);
  }

  /** Unlike other events, this is told even if a listener has caused it. */
  public void add(Artifact artifact) {
    tellNow(listener -> listener.artifactAdded(artifact));
  }

  void add(Evidence evidence) {
    tell(listener -> listener.evidenceAdded(evidence));
  }

  public void tell(Consumer<SessionListener> event) {
    if (!telling) {
      tellNow(event);
    }
  }

  /** Runs steps that are not the test's, and of which nobody is told. */
  public void untold(Runnable work) {
    boolean before = telling;
    telling = true;
    try {
      steps.aside(work);
    } finally {
      telling = before;
    }
  }

  private void tellNow(Consumer<SessionListener> event) {
    boolean before = telling;
    telling = true;
    for (SessionListener listener : listeners) {
      try {
        steps.aside(() -> event.accept(listener));
      } catch (RuntimeException | AssertionError e) {
        System.getLogger(Listeners.class.getName())
            .log(System.Logger.Level.WARNING, listener.getClass().getName() + " failed", e);
      }
    }
    telling = before;
  }
}
