package io.github.opa4j.features.internal.cucumber;

import static io.cucumber.junit.platform.engine.Constants.JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;

/**
 * Makes Cucumber's long names the default. By its short ones, rows of two outlines are both "Example
 * #1.1", and Failsafe 3.5 takes the one that passes for a rerun of the one that fails.
 */
public final class LongNames implements LauncherDiscoveryListener {
  private static final String KEY = JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME;

  private @Nullable LauncherDiscoveryRequest defaulted;

  /** A request cannot be changed, but it falls back on system properties, and names are made now. */
  @Override
  public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
    Optional<String> chosen = request.getConfigurationParameters().get(KEY);
    if (chosen.isEmpty() && System.getProperty(KEY) == null) {
      System.setProperty(KEY, "long");
      defaulted = request;
    }
  }

  @Override
  public void launcherDiscoveryFinished(LauncherDiscoveryRequest request) {
    if (request.equals(defaulted)) {
      System.clearProperty(KEY);
      defaulted = null;
    }
  }
}
