package io.github.opa4j.internal.pause;

import io.github.opa4j.Settings;
import io.github.opa4j.internal.wait.Steps;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.spi.Prompt;
import io.github.opa4j.spi.StepRecord;
import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.terminal.Surroundings;
import io.github.opa4j.support.tests.UserCode;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides whether and where a session pauses, so that a run which nobody attends goes on. */
public final class Pauses {
  private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(1);

  private final Settings settings;
  private final Steps steps;
  private final ResumeBar bar;
  private final Consumer<Runnable> untold;
  private @Nullable Prompt prompt;
  private @Nullable Handover afterFailure;
  private @Nullable Throwable lastError;
  private boolean pausing;

  /** Gives a prompt its view of the session. */
  public interface Handover {
    void to(Prompt prompt, String reason, Terminal terminal);
  }

  /** {@code untold} runs steps that are not the test's. */
  public Pauses(
      Settings settings,
      Steps steps,
      Waiter waiter,
      BooleanSupplier hasPage,
      Consumer<Runnable> untold) {
    this.settings = settings;
    this.steps = steps;
    this.bar = new ResumeBar(steps, waiter, hasPage);
    this.untold = untold;
  }

  public void leadTo(Prompt other) {
    prompt = other;
  }

  public void onFailure(Handover handover) {
    afterFailure = handover;
  }

  public void note(StepRecord step) {
    lastError = step.error();
  }

  public void here(Handover handover) {
    String line = Arrays.stream(UserCode.stack())
        .findFirst()
        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("");
    pause("Paused" + line + ".", handover);
  }

  public void afterFailure() {
    if (afterFailure != null && Keys.PAUSE_ON_FAILURE.in(settings::get)) {
      pause(
          "Paused after a failure." + (lastError == null ? "" : "\n" + lastError.getMessage()),
          afterFailure);
    }
  }

  private void pause(String reason, Handover handover) {
    if (pausing) {
      return;
    }
    pausing = true;
    Duration before =
        steps.limitIdleWaits(Keys.IDLE_TIMEOUT.givenIn(settings::get).orElse(IDLE_TIMEOUT));
    try {
      steps.untimed(() -> untold.accept(() -> {
        synchronized (Attendance.OF_JVM) {
          hold(Words.forTerminal(reason), handover)
              .ifPresent(why ->
                  System.err.println("opa4j: The test goes on without a pause: " + why + "."));
        }
      }));
    } finally {
      steps.limitIdleWaits(before);
      pausing = false;
    }
  }

  /** Returns why nobody has had the page, if that is so. */
  private Optional<String> hold(String reason, Handover handover) {
    Prompt chosen = prompt != null
        ? prompt
        : ServiceLoader.load(Prompt.class, Prompt.class.getClassLoader())
            .findFirst()
            .orElse(null);
    Optional<Terminal> own = Optional.ofNullable(chosen).flatMap(Prompt::terminal);
    Consumer<Terminal> talk = terminal -> {
      if (chosen != null) {
        handover.to(chosen, reason, terminal);
      } else {
        terminal.print(reason);
        terminal.readLine("Press Enter to go on. ");
      }
    };
    if (own.isPresent()) {
      return at(own.get(), own.get(), talk);
    }
    Optional<String> server = Surroundings.signOfCi(Os.environment());
    if (server.isPresent()) {
      return server.map(variable -> variable + " is set, as on a CI server");
    }
    try (Tty tty = Tty.open().orElse(null)) {
      return tty != null ? at(tty, Tty.class, talk) : inWindow(reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<String> at(Terminal terminal, Object place, Consumer<Terminal> talk) {
    TimedTerminal timed = new TimedTerminal(terminal, Keys.PAUSE_TIMEOUT.in(settings::get));
    return unlessDeserted(place, timed.patience, () -> {
      talk.accept(timed);
      return !timed.isDeserted();
    });
  }

  private Optional<String> inWindow(String reason) {
    if (Keys.HEADLESS.in(settings::get)) {
      return Optional.of("there is no terminal, and no window without opa.headless=false");
    }
    Duration patience = Keys.PAUSE_TIMEOUT.in(settings::get);
    return unlessDeserted(ResumeBar.class, patience, () -> {
      System.err.println("opa4j: " + reason + "\nPress Resume in the browser's window to go on.");
      return bar.hold(reason.lines().findFirst().orElse(""), patience);
    });
  }

  private static Optional<String> unlessDeserted(
      Object place, Duration patience, BooleanSupplier attended) {
    if (Attendance.OF_JVM.isDeserted(place)) {
      return Optional.of("nobody has answered an earlier one");
    }
    if (attended.getAsBoolean()) {
      return Optional.empty();
    }
    Attendance.OF_JVM.noteDeserted(place);
    return Optional.of("nobody has answered within " + Words.duration(patience));
  }
}
