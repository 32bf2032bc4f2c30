package io.github.opa4j.features.internal.glue;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockBackend;
import org.picocontainer.injectors.Provider;

/** What a team's step classes and page objects can ask for in their constructors. */
public final class Injection {
  private Injection() {}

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
