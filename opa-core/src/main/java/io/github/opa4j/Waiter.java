package io.github.opa4j;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;

/** The one retry loop. The page waits for changes; this carries on across reloads until the deadline. */
final class Waiter {
  private static final Duration LONGEST_CALL = Duration.ofSeconds(10);
  /** The right frame may be one that does not exist yet. */
  private static final Duration LONGEST_CALL_IN_FRAME = Duration.ofMillis(500);

  private static final Duration POLL_PAUSE = Duration.ofMillis(20);

  private final Session session;

  Waiter(Session session) {
    this.session = session;
  }

  /** Waits until the script gives a value. */
  Value await(Viewpoint viewpoint, Call call) {
    return await(viewpoint, call, Expectation.of("", call.script(), value -> true));
  }

  /** Waits until the script gives a value that the expectation accepts. */
  Value await(Viewpoint viewpoint, Call call, Expectation expectation) {
    Reply last = Reply.AGAIN;
    Reply lastSeen = Reply.AGAIN;
    Duration longest = viewpoint.frames().isEmpty() ? LONGEST_CALL : LONGEST_CALL_IN_FRAME;
    do {
      Duration left = session.steps.timeLeft();
      Reply reply =
          send(viewpoint, call, lastSeen.json(), left.compareTo(longest) < 0 ? left : longest);
      Optional<Value> value = reply.value();
      if (value.isPresent() && expectation.test.test(value.get())) {
        return value.get();
      }
      if (value.isPresent() || !reply.problem().isNull()) {
        last = reply;
        lastSeen = reply.isProblem("busy") && !lastSeen.equals(Reply.AGAIN) ? lastSeen : reply;
      }
    } while (!last.isHopeless() && !session.steps.timeLeft().isZero());
    if (last.isProblem("noAnswer")) {
      session.browser().markBroken();
    }
    throw session.explainer.explain(viewpoint, call, expectation, lastSeen, last.busy());
  }

  private Reply send(Viewpoint viewpoint, Call call, @Nullable String unlike, Duration patience) {
    session.lastViewpoint = viewpoint;
    if (session.browser().isBroken()) {
      return Reply.of("browserGone", "it was lost in an earlier step", true);
    }
    try {
      session.windows.enter(viewpoint);
    } catch (WebDriverException | UncheckedIOException e) {
      return session.channel.replyFor(e);
    }
    Reply reply = session.channel.send(viewpoint, call, unlike, patience);
    if (reply.data().get("wrongFrame").asBoolean()) {
      session.windows.forgetPosition();
    }
    return reply;
  }

  /** Asks once, in the frame that was found last. The page may be gone, so there may be no value. */
  Optional<Value> ask(Viewpoint viewpoint, Call call) {
    if (session.browser().isBroken()) {
      return Optional.empty();
    }
    try {
      session.windows.reenter(viewpoint);
    } catch (WebDriverException | UncheckedIOException e) {
      session.channel.replyFor(e);
      return Optional.empty();
    }
    return session.channel.send(viewpoint, call, null, Duration.ZERO).value();
  }

  /** Waits for something outside the page, of which the browser sends no word. */
  <T> T poll(Supplier<Optional<T>> attempt, Supplier<String> cause) {
    while (true) {
      long start = System.nanoTime();
      Optional<T> result = attempt.get();
      if (result.isPresent()) {
        return result.get();
      }
      if (session.steps.timeLeft().isZero()) {
        throw session.explainer.explain(cause.get());
      }
      LockSupport.parkNanos(POLL_PAUSE.toNanos());
      session.steps.noteWait("condition", Duration.ofNanos(System.nanoTime() - start));
    }
  }
}
