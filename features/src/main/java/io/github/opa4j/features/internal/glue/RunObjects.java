package io.github.opa4j.features.internal.glue;

import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.core.runtime.ObjectFactorySupplier;
import io.cucumber.picocontainer.PicoFactory;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Carries a run to the glue, as the one thing that Cucumber hands from its caller to a backend. */
public final class RunObjects implements ObjectFactory {
  public final Run run;
  public final Plan plan;
  private final ObjectFactory objects = new PicoFactory();

  private RunObjects(Run run, Plan plan) {
    this.plan = plan;
    this.run = run;
  }

  /** Gives each worker its own objects. */
  public static ObjectFactorySupplier perThread(Run run, Plan plan) {
    Map<Thread, RunObjects> byWorker = new ConcurrentHashMap<>();
    return () ->
        byWorker.computeIfAbsent(Thread.currentThread(), worker -> new RunObjects(run, plan));
  }

  @Override
  public void start() {
    objects.start();
  }

  @Override
  public void stop() {
    objects.stop();
  }

  @Override
  public boolean addClass(Class<?> type) {
    return objects.addClass(type);
  }

  @Override
  public <T> T getInstance(Class<T> type) {
    return objects.getInstance(type);
  }
}
