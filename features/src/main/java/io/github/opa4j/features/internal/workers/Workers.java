package io.github.opa4j.features.internal.workers;

import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.Settings;
import io.github.opa4j.support.settings.Keys;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Chooses the number of workers for a run that names none. */
public final class Workers {
  /** With fewer, a browser's start and its empty caches cost more than it gains. */
  private static final int LEAST_SCENARIOS_EACH = 6;

  private static final Pattern OPENS_AN_ADDRESS =
      Pattern.compile("\\b(?:at|to|open) \"(?:https?://|\\{)");

  private static final Pattern ONE_BROWSERS_OWN =
      Pattern.compile("-(?:user-data-dir|profile|remote-debugging-port)\\b");

  private Workers() {}

  /** Returns more than one only for scenarios that can neither meet nor be watched. */
  public static int chosenFor(
      Settings settings, List<Pickle> scenarios, Supplier<Machine> machine) {
    int worthStarting = scenarios.size() / LEAST_SCENARIOS_EACH;
    return worthStarting < 2 || !areLeftAlone(settings) || mayShareAServer(settings, scenarios)
        ? 1
        : Math.min(worthStarting, machine.get().workers());
  }

  /** Says whether the run is on this machine, with nobody looking on and no file or port to use twice. */
  public static boolean areLeftAlone(Settings settings) {
    return Keys.GRID.givenIn(settings::get).isEmpty()
        && Keys.HEADLESS.in(settings::get)
        && Keys.SLOW.givenIn(settings::get).isEmpty()
        && !Keys.PAUSE_ON_FAILURE.in(settings::get)
        && !Keys.UPDATE_PICTURES.in(settings::get)
        && !ONE_BROWSERS_OWN
            .matcher(Keys.BROWSER_ARGS.givenIn(settings::get).orElse(""))
            .find();
  }

  /** Says whether the app comes from a server that the run has not started. */
  public static boolean isServedElsewhere(Settings settings) {
    return Keys.URL.givenIn(settings::get).isPresent();
  }

  private static boolean mayShareAServer(Settings settings, List<Pickle> scenarios) {
    return isServedElsewhere(settings)
        || scenarios.stream()
            .flatMap(scenario -> scenario.getSteps().stream())
            .anyMatch(step -> OPENS_AN_ADDRESS.matcher(step.getText()).find());
  }
}
