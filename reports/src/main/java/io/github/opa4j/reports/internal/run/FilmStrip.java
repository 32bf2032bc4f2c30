package io.github.opa4j.reports.internal.run;

import io.github.opa4j.reports.internal.page.PageCapture;
import io.github.opa4j.spi.SessionHandle;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Gives each step a frame of the page that it has led to. The test may be about to check a busy
 * page, so a long wait for a frame is left until the next step turns out to need it anyway.
 */
final class FilmStrip {
  private static final Duration QUICK_EFFECT = Duration.ofMillis(250);

  private final SessionHandle session;
  private Recorded.@Nullable Action unframed;

  FilmStrip(SessionHandle session) {
    this.session = session;
  }

  void stepPassed(Recorded.Action action) {
    unframed = action;
    if (!session.stepAwaitsIdle() || session.awaitIdle(QUICK_EFFECT)) {
      takeFrame(session.stepAwaitsIdle());
    }
  }

  void stepStarting() {
    takeFrame(session.stepAwaitsIdle());
  }

  /** The page or the scenario is about to end. */
  void cut() {
    takeFrame(false);
  }

  private void takeFrame(boolean mayWait) {
    Recorded.Action action = unframed;
    unframed = null;
    if (action != null) {
      action.frame().set(mayWait ? PageCapture.whenIdle(session) : PageCapture.of(session, null));
    }
  }
}
