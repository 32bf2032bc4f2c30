package io.github.opa4j.features.internal.cucumber;

import io.github.opa4j.features.internal.gherkin.ParsedFeatures;
import io.github.opa4j.features.internal.glue.Run;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The run of Cucumber's own launchers. It has to be static: Cucumber builds each worker's glue
 * through {@link java.util.ServiceLoader} and gives the workers nothing in common. It holds only pools, and
 * runs that overlap share them.
 */
final class PlatformRun {
  private static final PlatformRun SHARED = new PlatformRun();

  private @Nullable Run run;
  private int users;

  private PlatformRun() {}

  static synchronized void enter() {
    if (SHARED.users++ == 0) {
      SHARED.run = Run.withLoadedSettings();
      SHARED.run.doubt(ParsedFeatures.BY_CUCUMBER.doubts());
    }
  }

  static synchronized Run current() {
    return Objects.requireNonNull(SHARED.run, "Cucumber has not run the BeforeAll hooks");
  }

  static synchronized void leave() {
    if (SHARED.run != null && --SHARED.users == 0) {
      Run ended = SHARED.run;
      SHARED.run = null;
      ended.close();
    }
  }
}
