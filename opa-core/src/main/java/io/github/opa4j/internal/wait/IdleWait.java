package io.github.opa4j.internal.wait;

import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Viewpoint;
import java.time.Duration;
import java.util.Optional;

/** Ends a step's time once one wait has spent {@code opa.idleTimeout} on an idle page. */
final class IdleWait {
  /** The page needs a moment to see that it is idle. */
  private static final Duration SHORTEST_CALL = Duration.ofMillis(50);

  private final Steps steps;
  private final Page page;
  private final Optional<Duration> limit;
  private long since;
  private boolean wasIdle;

  IdleWait(Steps steps, Page page) {
    this.steps = steps;
    this.page = page;
    limit = steps.idleLimit();
    since = steps.nanos();
  }

  Duration timeLeft() {
    return limit
        .map(all -> all.minusNanos(steps.nanos() - since))
        .map(left -> left.compareTo(SHORTEST_CALL) < 0 ? SHORTEST_CALL : left)
        .orElseGet(steps::timeLeft);
  }

  /** Takes the answer to a call that has waited for the idle page. */
  void note(Reply reply) {
    if (limit.isEmpty()) {
      return;
    }
    reply.data().get("waited").asMap().forEach((cause, millis) -> {
      if (!cause.equals("condition")) {
        since += millis.asDecimal().movePointRight(6).longValue();
      }
    });
    if (!reply.isAnswer() || reply.isProblem("noAnswer") || !reply.busy().isEmpty()) {
      since = steps.nanos();
    } else if (isOver()) {
      steps.giveUp(limit.get());
    }
  }

  /** Follows a look that does not tell whether the page is idle. The last look must come after it is. */
  void noteUnknown() {
    if (isOver() && wasIdle) {
      steps.giveUp(limit.orElseThrow());
    } else if (isOver()) {
      wasIdle =
          page.ask(Viewpoint.DEFAULT, Call.onPage(Code.builtIn("nothing"))).isPresent();
      since = wasIdle ? since : steps.nanos();
    }
  }

  private boolean isOver() {
    return limit.isPresent() && steps.nanos() - since >= limit.get().toNanos();
  }
}
