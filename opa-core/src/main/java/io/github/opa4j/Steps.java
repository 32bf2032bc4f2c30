package io.github.opa4j;

import io.github.opa4j.internal.events.StepRecord;
import io.github.opa4j.internal.events.StepRecord.Failure;
import io.github.opa4j.internal.events.StepRecord.Touched;
import io.github.opa4j.support.settings.Keys;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;

/** The steps that are running, one inside the other, with their shared deadline. */
final class Steps {
  private final Session session;
  private final Deque<Running> running = new ArrayDeque<>();
  private @Nullable List<AssertionError> softFailures;

  Steps(Session session) {
    this.session = session;
  }

  private static final class Running {
    final String description;
    final Instant start = Instant.now();
    final long startNanos = System.nanoTime();
    final Duration timeout;
    final long deadline;
    final Map<String, Duration> waited = new TreeMap<>();
    final Set<Touched> touched = new LinkedHashSet<>();
    final List<StepRecord> children = new ArrayList<>();

    Running(String description, Duration timeout, @Nullable Running sharing) {
      this.description = description;
      this.timeout = timeout;
      this.deadline = sharing != null ? sharing.deadline : startNanos + timeout.toNanos();
    }
  }

  /** Runs a step. Inside another, it keeps that one's deadline unless it asks for its own limit. */
  <T extends @Nullable Object> T run(
      String description, @Nullable Duration limit, Supplier<T> work) {
    session.requireOpen();
    if (running.isEmpty()) {
      // The browser's start is not the step's time.
      session.browser();
    }
    Running outer = running.peek();
    Duration timeout = limit != null
        ? limit
        : outer != null ? outer.timeout : Keys.TIMEOUT.in(session.settings::get);
    running.push(new Running(
        description, timeout, outer != null && outer.timeout.equals(timeout) ? outer : null));
    Throwable error = null;
    try {
      return explainingDriverErrors(work);
    } catch (RuntimeException | AssertionError e) {
      error = e;
      throw e;
    } finally {
      finish(running.pop(), error);
    }
  }

  private <T extends @Nullable Object> T explainingDriverErrors(Supplier<T> work) {
    try {
      return work.get();
    } catch (WebDriverException | UncheckedIOException e) {
      if (e instanceof UncheckedIOException && session.browser().isAlive()) {
        throw e;
      }
      Reply reply = session.channel.replyFor(e);
      StepFailure failure = session.explainer.explain(ProblemText.of(reply.problem()));
      // Selenium's message quotes the command, which may hold a password.
      String original = e.toString();
      if (session.secrets.mask(original).equals(original)) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
  }

  /** Runs a step that only checks, so that soft assertions can go on after its failure. */
  void check(String description, @Nullable Duration limit, Runnable work) {
    List<AssertionError> collected = running.isEmpty() ? softFailures : null;
    try {
      run(description, limit, () -> {
        work.run();
        return true;
      });
    } catch (AssertionError e) {
      if (collected == null || session.browser().isBroken()) {
        throw e;
      }
      collected.add(e);
    }
  }

  /** Runs the work with failed checks added to a list instead of thrown. */
  void softly(List<AssertionError> failures, Runnable work) {
    List<AssertionError> outer = softFailures;
    softFailures = failures;
    try {
      work.run();
    } finally {
      softFailures = outer;
    }
  }

  private void finish(Running step, @Nullable Throwable error) {
    Failure failure = error == null
        ? null
        : error instanceof StepFailure explained
            ? explained.details()
            : new Failure(error, error.toString(), null, List.of(), List.of());
    Running outer = running.peek();
    StepRecord record = new StepRecord(
        session.secrets.mask(step.description),
        session.listeners.isEmpty() ? null : UserCode.line(),
        step.start,
        Duration.ofNanos(System.nanoTime() - step.startNanos),
        step.waited,
        step.touched,
        step.children,
        failure);
    if (outer == null) {
      session.listeners.tell(listener -> listener.stepFinished(record));
    } else {
      outer.children.add(record);
      outer.touched.addAll(step.touched);
      step.waited.forEach((cause, time) -> outer.waited.merge(cause, time, Duration::plus));
    }
  }

  Duration timeLeft() {
    Running step = running.peek();
    // A test runner that interrupts the test wants it to end.
    return step == null || Thread.currentThread().isInterrupted()
        ? Duration.ZERO
        : Duration.ofNanos(Math.max(0, step.deadline - System.nanoTime()));
  }

  /** Returns the limit that has run out, and nothing if the step has failed before it. */
  Optional<Duration> exceededTimeout() {
    return Optional.ofNullable(running.peek())
        .filter(step -> timeLeft().isZero())
        .map(step -> step.timeout);
  }

  /** Returns the descriptions of the running steps, outermost first. */
  List<String> descriptions() {
    List<String> descriptions = new ArrayList<>();
    running.descendingIterator().forEachRemaining(step -> descriptions.add(step.description));
    return descriptions;
  }

  void note(Value waited, Value touched) {
    waited
        .asMap()
        .forEach((cause, millis) -> noteWait(
            cause, Duration.ofNanos(millis.asDecimal().movePointRight(6).longValue())));
    Running step = running.peek();
    if (step != null && !touched.isNull()) {
      step.touched.add(new Touched(
          touched.get("id").asString(), (String) touched.get("stableId").asObject(), (String)
              touched.get("view").asObject()));
    }
  }

  void noteWait(String cause, Duration time) {
    Running step = running.peek();
    if (step != null) {
      step.waited.merge(cause, time, Duration::plus);
    }
  }
}
