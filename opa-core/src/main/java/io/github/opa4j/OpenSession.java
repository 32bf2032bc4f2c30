package io.github.opa4j;

import io.github.opa4j.internal.browser.BrowserLease;
import io.github.opa4j.internal.session.Session;
import io.github.opa4j.internal.wire.AgentSource;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.AgentModule;
import io.github.opa4j.spi.DevTools;
import io.github.opa4j.spi.SessionHandle;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/** Starts a session, and is how its listeners see it. */
final class OpenSession implements SessionHandle {
  private static final Duration LISTENERS_TIMEOUT = Duration.ofSeconds(2);

  private final Session session;

  /** It is linked when first needed, which is while the first browser starts. */
  private static final class Agent {
    static final AgentSource SOURCE = AgentSource.with(
        ServiceLoader.load(AgentModule.class, AgentModule.class.getClassLoader()).stream()
            .map(module -> module.get().install().code())
            .toList());
  }

  private OpenSession(Session session) {
    this.session = session;
  }

  static Opa start(Settings settings, BrowserLease.Source browsers) {
    Session session = new Session(settings, browsers, () -> Agent.SOURCE);
    session.listeners.tell(listener -> listener.sessionStarted(new OpenSession(session)));
    session.pauses.onFailure((prompt, reason, terminal) ->
        prompt.hold(new Opa(session, Viewpoint.DEFAULT), reason, terminal));
    return new Opa(session, Viewpoint.DEFAULT);
  }

  @Override
  public Opa opa() {
    return new Opa(
        session, session.state.lastViewpoint().withoutIdle().withTimeout(LISTENERS_TIMEOUT));
  }

  @Override
  public boolean stepAwaitsIdle() {
    return session.steps.latestAwaitsIdle();
  }

  @Override
  public boolean awaitIdle(Duration longest) {
    if (!hasPage()) {
      return false;
    }
    Viewpoint patient = session.state.lastViewpoint().withIdle().withTimeout(longest);
    try {
      return session.steps.run(
          "wait until the page is idle", patient, () -> session.waiter.awaitIdle(patient));
    } catch (StepFailure frameIsGone) {
      return false;
    }
  }

  @Override
  public boolean hasPage() {
    return session.hasPage();
  }

  @Override
  public Optional<byte[]> screenshot() {
    return hasPage() ? session.witness.screenshot() : Optional.empty();
  }

  @Override
  public Optional<DevTools> devTools() {
    return session.devTools();
  }

  @Override
  public List<JournalEntry> journal() {
    return session.journal.entries().stream().map(JournalEntry::new).toList();
  }

  @Override
  public Set<String> secrets() {
    return session.secrets.all();
  }

  @Override
  public String mask(String text) {
    return session.secrets.mask(text);
  }
}
