package io.github.opa4j.features.internal.glue;

import io.cucumber.core.backend.Container;
import io.cucumber.core.backend.Lookup;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.features.internal.versions.OldPico;
import org.picocontainer.injectors.Provider;

/** What a team's step classes and page objects can ask for in their constructors. */
public final class Injection {
  private Injection() {}

  /** Called before the objects start. */
  public static void register(Lookup objects, Container container) {
    if (!OldPico.is(objects)) {
      container.addClass(OfOpa.class);
      container.addClass(OfBackend.class);
    }
  }

  /** Called each time that they have started. */
  public static void started(Lookup objects) {
    if (OldPico.is(objects)) {
      OldPico.provide(objects, new OfOpa());
      OldPico.provide(objects, new OfBackend());
    }
  }

  /** Provides the scenario's session. */
  public static final class OfOpa implements Provider {
    /** Called by PicoContainer. */
    public Opa provide(Journey journey) {
      return journey.session();
    }
  }

  /** Provides the scenario's backend. */
  public static final class OfBackend implements Provider {
    /** Called by PicoContainer. */
    public MockBackend provide(Journey journey) {
      return journey.backend();
    }
  }
}
