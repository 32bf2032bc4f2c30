package io.github.opa4j.internal.wait;

import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.internal.wire.Reply;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.spi.Voice;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The steps that are running, one inside the other, with their shared deadline. */
public final class Steps {
  private final Clock clock;
  private final Duration defaultTimeout;
  private final Hooks hooks;
  private Deque<RunningStep> running = new ArrayDeque<>();
  private @Nullable Duration idleLimit;
  private boolean latestAwaitsIdle;

  /** What the session does around its steps. */
  public interface Hooks {
    /** A step is about to start outside any other. What this takes is not the step's time. */
    void starting(String description);

    /** Returns the failure that an exception stands for, while its step is still running. */
    Optional<StepFailure> explain(RuntimeException e);

    /** The work of a step outside any other is done, and the step can still fail. */
    void passing();

    String mask(String description);

    /** A step that ran outside any other has ended. */
    void finished(StepRecord step);
  }

  public Steps(Clock clock, Duration defaultTimeout, Hooks hooks) {
    this.clock = clock;
    this.defaultTimeout = defaultTimeout;
    this.hooks = hooks;
  }

  /** Runs a step with the viewpoint's limit and voice. */
  public <T extends @Nullable Object> T run(
      String description, Viewpoint viewpoint, Supplier<T> work) {
    RunningStep outer = running.peek();
    if (outer == null) {
      latestAwaitsIdle = viewpoint.awaitsIdle();
      hooks.starting(description);
    }
    Duration timeout = Objects.requireNonNullElse(
        viewpoint.timeout(), outer != null ? outer.timeout : defaultTimeout);
    Voice voice = outer != null ? outer.voice : viewpoint.voice();
    running.push(new RunningStep(description, voice, timeout, outer, clock.nanos()));
    Throwable error = null;
    try {
      return explaining(work, outer == null);
    } catch (RuntimeException | AssertionError e) {
      error = e;
      throw e;
    } finally {
      StepRecord ended = running.pop().end(hooks.mask(description), error, clock.nanos());
      if (outer == null) {
        hooks.finished(ended);
      } else {
        outer.add(ended);
      }
    }
  }

  private <T extends @Nullable Object> T explaining(Supplier<T> work, boolean outermost) {
    try {
      T result = work.get();
      if (outermost) {
        hooks.passing();
      }
      return result;
    } catch (RuntimeException e) {
      throw hooks.explain(e).orElseThrow(() -> e);
    }
  }

  /** Runs work whose steps are no part of those that are running, as a listener's are. */
  public void aside(Runnable work) {
    Deque<RunningStep> suspended = running;
    boolean awaitsIdle = latestAwaitsIdle;
    running = new ArrayDeque<>();
    try {
      work.run();
    } finally {
      running = suspended;
      latestAwaitsIdle = awaitsIdle;
    }
  }

  /** Returns whether the latest step outside any other is one that waits for an idle page. */
  public boolean latestAwaitsIdle() {
    return latestAwaitsIdle;
  }

  public boolean isRunning() {
    return !running.isEmpty();
  }

  public Duration timeLeft() {
    RunningStep step = running.peek();
    // A test runner that interrupts the test wants it to end.
    return step == null || Thread.currentThread().isInterrupted()
        ? Duration.ZERO
        : Duration.ofNanos(Math.max(0, step.deadline - clock.nanos()));
  }

  /** Returns the limit that has run out, and nothing if the step has failed before it. */
  public Optional<Duration> exceededTimeout() {
    return Optional.ofNullable(running.peek())
        .filter(step -> timeLeft().isZero())
        .map(step -> step.limit);
  }

  /** Sets how long a step waits on an idle page, or null for all of its time. Returns the limit before. */
  public @Nullable Duration limitIdleWaits(@Nullable Duration limit) {
    Duration before = idleLimit;
    idleLimit = limit;
    return before;
  }

  /** A step that was given a time of its own is known to need it. */
  Optional<Duration> idleLimit() {
    RunningStep step = running.peek();
    return Optional.ofNullable(idleLimit)
        .filter(limit -> step != null && step.timeout.equals(defaultTimeout));
  }

  /** Ends the time of the running step, and of those that share its deadline. */
  void giveUp(Duration after) {
    long deadline = running.element().deadline;
    long now = clock.nanos();
    for (RunningStep step : running) {
      if (step.deadline == deadline && now < deadline) {
        step.deadline = now;
        step.limit = after;
      }
    }
  }

  /** Does something whose time no step is charged with. */
  public void untimed(Runnable work) {
    long start = clock.nanos();
    work.run();
    long taken = clock.nanos() - start;
    running.forEach(step -> step.deadline += taken);
  }

  /** Lets all of this time pass, unless the thread is interrupted. */
  public void rest(Duration time) {
    long end = clock.nanos() + time.toNanos();
    while (clock.nanos() < end && !Thread.currentThread().isInterrupted()) {
      clock.pause(Duration.ofNanos(end - clock.nanos()));
    }
  }

  long nanos() {
    return clock.nanos();
  }

  /** Returns the descriptions of the running steps, outermost first. */
  public List<String> descriptions() {
    List<String> descriptions = new ArrayList<>();
    running.descendingIterator().forEachRemaining(step -> descriptions.add(step.description));
    return descriptions;
  }

  /** Returns the voice of the outermost step. */
  public Optional<Voice> voice() {
    return Optional.ofNullable(running.peek()).map(step -> step.voice);
  }

  /** Notes what an answer of the agent says it has waited for and touched. */
  public void note(Reply reply) {
    reply
        .data()
        .get("waited")
        .asMap()
        .forEach((cause, millis) -> noteWait(
            cause, Duration.ofNanos(millis.asDecimal().movePointRight(6).longValue())));
    Value touched = reply.data().get("touched");
    RunningStep step = running.peek();
    if (step != null && !touched.isNull()) {
      step.touched.add(new StepRecord.Touched(
          touched.get("id").asString(), (String) touched.get("stableId").asObject(), (String)
              touched.get("view").asObject()));
    }
  }

  /** Waits a little for something of which the browser sends no word. */
  void pause(Duration time) {
    long start = clock.nanos();
    clock.pause(time);
    noteWait("condition", Duration.ofNanos(clock.nanos() - start));
  }

  private void noteWait(String cause, Duration time) {
    RunningStep step = running.peek();
    if (step != null) {
      step.waited.merge(cause, time, Duration::plus);
    }
  }
}
