package io.github.opa4j.features.internal.glue;

import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.spi.Terminal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the glue learns from a caller that has picked the scenarios itself, and what it tells that caller. */
public final class Plan {
  public final List<Pickle> scenarios;

  /** What to write in place of each step that is not defined, by its text. */
  public final Map<String, String> advice = new ConcurrentHashMap<>();

  /** The failure of the scenario that each worker is running. */
  public final Map<Thread, String> failures = new ConcurrentHashMap<>();

  /** Where a pause talks, if not in the process's own terminal. */
  public final Optional<Terminal> terminal;

  private final Consumer<String> console;
  private final AtomicBoolean announced = new AtomicBoolean();

  public Plan(List<Pickle> scenarios, Optional<Terminal> terminal, Consumer<String> console) {
    this.terminal = terminal;
    this.scenarios = scenarios;
    this.console = console;
  }

  /** Prints a text, unless another worker has. */
  public void announce(Supplier<String> text) {
    if (!announced.getAndSet(true)) {
      console.accept(text.get());
    }
  }
}
