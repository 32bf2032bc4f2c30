package io.github.opa4j.internal.wait;

import io.github.opa4j.internal.wire.Reply;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Ends a step's time once one wait has spent {@code opa.idleTimeout} on an idle page. */
final class IdleWait {
  /** The page needs a moment to see that it is idle. */
  private static final Duration SHORTEST_CALL = Duration.ofMillis(50);

  private final Steps steps;
  private final Optional<Duration> limit;
  private long since;

  /** {@code applies} says whether the wait learns if the page is idle. */
  IdleWait(Steps steps, boolean applies) {
    this.steps = steps;
    limit = applies ? steps.idleLimit() : Optional.empty();
    since = steps.nanos();
  }

  Duration timeLeft() {
    return limit
        .map(all -> all.minusNanos(steps.nanos() - since))
        .map(left -> left.compareTo(SHORTEST_CALL) < 0 ? SHORTEST_CALL : left)
        .orElseGet(steps::timeLeft);
  }

  /** Takes an answer that has not ended the wait. */
  void note(Reply reply) {
    if (limit.isPresent()) {
      reply.data().get("waited").asMap().forEach((cause, millis) -> {
        if (!cause.equals("condition")) {
          since += millis.asDecimal().movePointRight(6).longValue();
        }
      });
      if (!reply.isAnswer() || reply.isProblem("busy") || reply.isProblem("noAnswer")) {
        since = steps.nanos();
      }
      note(() -> reply.busy().isEmpty());
    }
  }

  /** Asks whether the page is idle only when the time is up. */
  void note(BooleanSupplier isIdle) {
    if (limit.isPresent() && steps.nanos() - since >= limit.get().toNanos()) {
      if (isIdle.getAsBoolean()) {
        steps.giveUp(limit.get());
      }
      since = steps.nanos();
    }
  }
}
