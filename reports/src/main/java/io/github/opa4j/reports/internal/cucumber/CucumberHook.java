package io.github.opa4j.reports.internal.cucumber;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.BackendProviderService;
import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.Lookup;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.eventbus.EventBus;
import io.github.opa4j.reports.internal.cucumber.CucumberListener.Role;
import io.github.opa4j.reports.internal.run.Quietly;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import java.lang.reflect.Field;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Joins every Cucumber run, as a backend that has no steps. A plugin would have to be named in
 * {@code cucumber.plugin}, which a team's own value replaces; backends come from a service file.
 */
public final class CucumberHook implements BackendProviderService {

  @Override
  public Backend create(Lookup lookup, Container container, Supplier<ClassLoader> classLoader) {
    return new Backend() {
      @Override
      @SuppressWarnings("deprecation") // Its successor calls it, and Cucumber 7 has no other.
      public void loadGlue(Glue glue, List<URI> gluePaths) {
        Quietly.run(() -> listenTo(busOfRun(glue)));
      }

      // These three are abstract in Cucumber 7.
      @Override
      public void buildWorld() {}

      @Override
      public void disposeWorld() {}

      @Override
      public @Nullable Snippet getSnippet() {
        return null;
      }
    };
  }

  private static void listenTo(EventBus bus) {
    CucumberListener.Probe probe = new CucumberListener.Probe();
    bus.send(probe);
    if (!probe.answered) {
      listenerFor(Running.place()).listenTo(bus);
    }
  }

  /** A runner that starts between the tests of a run, as TestNG's does, adds its scenarios to that. */
  private static CucumberListener listenerFor(Optional<Running.Place> place) {
    if (place.filter(Running.Place::cucumberEngine).isPresent()) {
      return new CucumberListener(place.get().run(), Role.TELLS_STEPS);
    }
    return place
        .filter(host -> host.scenario() == null && host.run().isReported())
        .map(host -> new CucumberListener(host.run(), Role.OWNS_SCENARIOS))
        .orElseGet(() -> new CucumberListener(Running.begin(Run.defaultFolder()), Role.OWNS_RUN));
  }

  /** The glue holds its thread's bus, and that the run's. Cucumber has no API for either. */
  private static EventBus busOfRun(Glue glue) {
    EventBus bus = busIn(glue)
        .orElseThrow(() -> new IllegalStateException(
            "this version of Cucumber keeps its events elsewhere, so Gherkin steps are missing"));
    return bus.getClass().getSimpleName().startsWith("Local") ? busIn(bus).orElse(bus) : bus;
  }

  private static Optional<EventBus> busIn(Object holder) {
    for (Field field : holder.getClass().getDeclaredFields()) {
      if (EventBus.class.isAssignableFrom(field.getType())) {
        try {
          field.setAccessible(true);
          return Optional.of((EventBus) field.get(holder));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return Optional.empty();
  }
}
