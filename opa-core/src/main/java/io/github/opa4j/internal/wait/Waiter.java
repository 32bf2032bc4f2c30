package io.github.opa4j.internal.wait;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Problem;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Waits for the page. That waits for its own changes; this carries on across reloads until the deadline. */
public final class Waiter {
  /** How long a wait lasts that is known to be in vain. */
  public static final Duration BRIEFLY = Duration.ofMillis(250);

  private static final Duration LONGEST_CALL = Duration.ofSeconds(10);

  /** The right frame may be one that does not exist yet. */
  private static final Duration LONGEST_CALL_IN_FRAME = Duration.ofMillis(500);

  private static final Duration POLL_PAUSE = Duration.ofMillis(20);

  private final Steps steps;
  private final Page page;
  private final Observer observer;
  private @Nullable Predicate<Boolean> inVain;

  /** Learns what the answers of a wait mean beyond their value. */
  public interface Observer {
    /** The page has given a value, which has yet to be judged. */
    void read(Reply reply, Condition condition);

    /** A script has a doubt about the value that has ended the wait. */
    void doubt(Problem problem);
  }

  public Waiter(Steps steps, Page page, Observer observer) {
    this.steps = steps;
    this.page = page;
    this.observer = observer;
  }

  /** Waits until the script gives a value. */
  public Value await(Viewpoint viewpoint, Call call) {
    return await(viewpoint, call, Condition.ANY);
  }

  /** Waits until the script gives a value that meets the condition. */
  public Value await(Viewpoint viewpoint, Call call, Condition condition) {
    Reply last = Reply.AGAIN;
    Reply lastSeen = Reply.AGAIN;
    IdleWait idle = new IdleWait(steps, page);
    Duration leftAtStart = steps.timeLeft();
    do {
      Reply reply = send(viewpoint, call, lastSeen.json(), idle.timeLeft());
      Optional<Value> value = reply.value();
      if (value.isPresent()) {
        observer.read(reply, condition);
        if (condition.test().test(value.get())) {
          reply.doubts().forEach(observer::doubt);
          return value.get();
        }
      }
      if (reply.isAnswer()) {
        last = reply;
        // What the idle page showed says more than its being busy. A lost answer says less.
        boolean keep =
            reply.isProblem("busy") && lastSeen.isAnswer() && !lastSeen.isProblem("noAnswer");
        lastSeen = keep ? lastSeen : reply;
      }
      if (viewpoint.awaitsIdle() && !call.has(Call.Option.AT_ONCE)) {
        idle.note(reply);
      } else {
        idle.noteUnknown();
      }
    } while (!last.isHopeless() && hasTimeLeft() && !isInVain(leftAtStart, last.isProblem("busy")));
    if (last.isProblem("noAnswer")) {
      page.abandon();
    }
    throw new Unmet(
        problemOf(lastSeen, condition).withEvidence("busyWith", last.busy()),
        new Unmet.Attempt(viewpoint, call));
  }

  private static Problem problemOf(Reply reply, Condition condition) {
    return reply.value().map(condition::mismatch).orElseGet(reply::problem);
  }

  private Reply send(Viewpoint viewpoint, Call call, @Nullable String unlike, Duration atMost) {
    findFrames(viewpoint);
    Duration longest = inVain != null
        ? BRIEFLY
        : viewpoint.frames().isEmpty() ? LONGEST_CALL : LONGEST_CALL_IN_FRAME;
    Duration left = Collections.min(List.of(steps.timeLeft(), atMost));
    return page.send(viewpoint, call, unlike, left.compareTo(longest) < 0 ? left : longest);
  }

  /** Finds the viewpoint's frames afresh, because the page may have replaced one. */
  public void findFrames(Viewpoint viewpoint) {
    int depth = viewpoint.frames().size();
    if (depth > 0) {
      Query frame = viewpoint.frames().get(depth - 1);
      await(
          viewpoint.atDepth(depth - 1),
          Call.on(frame, Code.builtIn("frame"), Call.Option.AT_ONCE, Call.Option.FRAME));
    }
  }

  /** Asks once, in the frames that were found last. The page may be gone, so there may be no value. */
  public Optional<Value> ask(Viewpoint viewpoint, Call call) {
    return page.ask(viewpoint, call);
  }

  /** Gives the page some time to become idle, and does not mind if it stays busy. */
  public void settle(Viewpoint viewpoint, Duration longest) {
    findFrames(viewpoint);
    Duration patience = longest.compareTo(LONGEST_CALL) < 0 ? longest : LONGEST_CALL;
    page.send(viewpoint, Call.onPage(Code.builtIn("nothing")), null, patience);
  }

  /** Returns whether the page has become idle within the step's time. */
  public boolean awaitIdle(Viewpoint viewpoint) {
    Reply reply;
    do {
      reply = send(viewpoint, Call.onPage(Code.builtIn("nothing")), null, steps.timeLeft());
    } while (reply.value().isEmpty() && !reply.isHopeless() && hasTimeLeft());
    return reply.value().isPresent();
  }

  /** Waits for something outside the page, of which the browser sends no word. */
  public <T> T poll(Supplier<Optional<T>> attempt, Supplier<Problem> problem) {
    IdleWait idle = new IdleWait(steps, page);
    Duration leftAtStart = steps.timeLeft();
    while (true) {
      Optional<T> result = attempt.get();
      if (result.isPresent()) {
        return result.get();
      }
      if (!hasTimeLeft() || isInVain(leftAtStart, false)) {
        throw new Unmet(problem.get());
      }
      steps.pause(POLL_PAUSE);
      idle.noteUnknown();
    }
  }

  /** Leaves the page to itself for a moment before another attempt, if there is time for one. */
  public boolean pause() {
    boolean goesOn = hasTimeLeft();
    if (goesOn) {
      steps.pause(POLL_PAUSE);
    }
    return goesOn;
  }

  /** Repeats an attempt that waits by itself, and has no effect unless it succeeds. */
  public void repeat(BooleanSupplier attempt, String problem) {
    while (!attempt.getAsBoolean()) {
      if (!hasTimeLeft()) {
        throw new Unmet(problem);
      }
    }
  }

  /**
   * Runs work whose waits each end after a moment, if a test then says that more is in vain. It is
   * told whether the page is busy. The deadline stays, for work that takes many calls.
   */
  public void briefly(Predicate<Boolean> isInVain, Runnable work) {
    inVain = isInVain;
    try {
      work.run();
    } finally {
      inVain = null;
    }
  }

  private boolean isInVain(Duration leftAtStart, boolean busy) {
    return inVain != null
        && leftAtStart.minus(steps.timeLeft()).compareTo(BRIEFLY) >= 0
        && inVain.test(busy);
  }

  private boolean hasTimeLeft() {
    return !steps.timeLeft().isZero();
  }
}
