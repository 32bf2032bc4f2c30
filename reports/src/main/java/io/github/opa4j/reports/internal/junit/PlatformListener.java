package io.github.opa4j.reports.internal.junit;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Makes each launcher session one run, however many test plans a build tool executes in it. */
public final class PlatformListener implements LauncherSessionListener {
  private final Map<LauncherSession, PlanListener> sessions = new ConcurrentHashMap<>();

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    PlanListener listener = new PlanListener();
    sessions.put(session, listener);
    session.getLauncher().registerTestExecutionListeners(listener);
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    Optional.ofNullable(sessions.remove(session)).ifPresent(PlanListener::endRun);
  }
}
