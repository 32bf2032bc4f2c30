package io.github.opa4j.features.parallel;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.workers.Machine;
import io.github.opa4j.features.internal.workers.Workers;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.support.hierarchical.ParallelExecutionConfiguration;
import org.junit.platform.engine.support.hierarchical.ParallelExecutionConfigurationStrategy;

/**
 * Runs as many scenarios at a time as the machine's cores and memory have room for. It runs one at
 * a time with {@code opa.url}, on a Grid, while someone looks on, and while pictures are written.
 * Name it in {@code cucumber.execution.parallel.config.custom.class}.
 */
public final class FittingWorkers implements ParallelExecutionConfigurationStrategy {
  /** For the JUnit Platform. */
  public FittingWorkers() {}

  @Override
  public ParallelExecutionConfiguration createConfiguration(ConfigurationParameters parameters) {
    return new Pool(count());
  }

  private static int count() {
    try {
      Settings settings = Settings.load();
      return Workers.areLeftAlone(settings) && !Workers.isServedElsewhere(settings)
          ? Machine.here().workers()
          : 1;
    } catch (SetupException wrongSetting) {
      // Each scenario will say so.
      return 1;
    }
  }

  /** It never grows, since each thread that runs a scenario takes a browser. */
  private record Pool(int size) implements ParallelExecutionConfiguration {
    @Override
    public int getParallelism() {
      return size;
    }

    @Override
    public int getMinimumRunnable() {
      return size;
    }

    @Override
    public int getMaxPoolSize() {
      return size;
    }

    @Override
    public int getCorePoolSize() {
      return size;
    }

    @Override
    public int getKeepAliveSeconds() {
      return 30;
    }

    @Override
    public Predicate<? super ForkJoinPool> getSaturatePredicate() {
      return pool -> true;
    }
  }
}
