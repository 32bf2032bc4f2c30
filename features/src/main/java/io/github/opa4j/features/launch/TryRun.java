package io.github.opa4j.features.launch;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.features.internal.prompt.Tryout;
import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.settings.Keys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opens the app and runs steps as they are typed. */
public final class TryRun {
  private final Settings settings;
  private final List<String> glue = new ArrayList<>();
  private Optional<String> from = Optional.empty();
  private Optional<Path> out = Optional.empty();

  /** Unless the settings say otherwise, a step waits a second on an idle page. */
  public TryRun(Settings settings) {
    String key = Keys.IDLE_TIMEOUT.name();
    this.settings = settings.with(key, settings.get(key).orElse("1s"));
  }

  /** Adds the step definitions in a package. */
  public TryRun glue(String packageName) {
    glue.add(packageName);
    return this;
  }

  /** Begins with the steps of the scenario at {@code file:line}, or else of a file's last. */
  public TryRun from(String scenario) {
    from = Optional.of(scenario);
    return this;
  }

  /** Adds the steps that pass to a feature file, as a new scenario. */
  public TryRun out(Path feature) {
    out = Optional.of(feature);
    return this;
  }

  /**
   * Talks until the input ends.
   *
   * @return false if the file would fail in a run, or a step has failed that no person has typed
   * @throws SetupException if a file, the app or the browser is at fault
   */
  public boolean run(Terminal terminal) {
    List<TypedStep> start = from.map(LiveJourney::stepsOf).orElse(List.of()).stream()
        .map(TypedStep::parse)
        .toList();
    Path home = out.or(() -> from.map(Selection::withoutLines).map(Path::of))
        .orElse(Path.of("typed.feature"));
    Tryout.Outcome outcome = new Tryout(settings, glue, start, home, out).at(terminal);
    return outcome.runHolds() && (outcome.stepsPassed() || terminal.isInteractive());
  }
}
