package io.github.opa4j.features.internal.glue;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.support.settings.Keys;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all scenarios of one run share, whichever worker runs them. */
public final class Run implements AutoCloseable {
  final BrowserPool browsers = new BrowserPool();
  final BackendPool backends = new BackendPool();

  private final Supplier<Settings> settings;
  private final boolean stopsWhenBroken;
  private final AtomicReference<@Nullable RuntimeException> breakage = new AtomicReference<>();

  private final Queue<String> doubts = new ConcurrentLinkedQueue<>();

  private Run(Supplier<Settings> settings, boolean stopsWhenBroken) {
    this.settings = settings;
    this.stopsWhenBroken = stopsWhenBroken;
  }

  /** Returns a run that tries to start nothing more once its app or browser has failed to start. */
  public static Run stoppingWhenBroken(Settings settings) {
    return new Run(() -> settings, true);
  }

  /** Returns a run that tries again each time, for someone who mends what is wrong meanwhile. */
  public static Run tryingAgain(Settings settings) {
    return new Run(() -> settings.with(Keys.PAUSE_ON_FAILURE.name(), "false"), false);
  }

  /** Settings are read on demand, so a wrong one fails only the scenarios that use opa4j. */
  public static Run withLoadedSettings() {
    return new Run(Settings::load, false);
  }

  /** Notes doubts that belong to no scenario. The first one to end raises them. */
  public void doubt(List<String> causes) {
    doubts.addAll(causes);
  }

  Optional<String> nextDoubt() {
    return Optional.ofNullable(doubts.poll());
  }

  Settings settings() {
    return settings.get();
  }

  /** Does something whose failure at set-up would be the same in every scenario. */
  <T> T starting(Supplier<T> start) {
    RuntimeException earlier = breakage.get();
    if (earlier != null) {
      throw new BrokenRun(earlier);
    }
    try {
      return start.get();
    } catch (SetupException | BackendSetupException e) {
      if (!stopsWhenBroken) {
        throw e;
      }
      breakage.compareAndSet(null, e);
      throw new BrokenRun(e);
    }
  }

  /** Tries again from now on, and keeps the browsers and the ports. */
  public void startAfresh(boolean appHasChanged) {
    breakage.set(null);
    doubts.clear();
    if (appHasChanged) {
      backends.forgetApps();
    }
  }

  /** Throws what has kept the app or browser from starting, if anything has. */
  public void requireIntact() {
    RuntimeException cause = breakage.get();
    if (cause != null) {
      throw new SetupException(String.valueOf(cause.getMessage()), cause);
    }
  }

  @Override
  public void close() {
    try {
      browsers.close();
    } finally {
      backends.close();
    }
  }
}
