package io.github.opa4j.features.launch;

import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestStepFinished;
import io.github.opa4j.features.internal.gherkin.Places;
import io.github.opa4j.features.internal.glue.Plan;
import java.util.Map;
import java.util.Objects;

/** Notes how each scenario has ended, and for a pause why the running one has failed. */
final class Verdicts implements ConcurrentEventListener {
  private final Map<Pickle, Boolean> passed;
  private final Plan plan;
  private volatile boolean failed;

  Verdicts(Plan plan, Map<Pickle, Boolean> passed) {
    this.passed = passed;
    this.plan = plan;
  }

  @Override
  public void setEventPublisher(EventPublisher events) {
    events.registerHandlerFor(TestStepFinished.class, this::note);
    events.registerHandlerFor(TestCaseFinished.class, this::note);
  }

  boolean noneFailed() {
    return !failed;
  }

  private void note(TestStepFinished event) {
    Throwable error = event.getResult().getError();
    if (error != null && event.getTestStep() instanceof PickleStepTestStep step) {
      plan.failures.putIfAbsent(
          Thread.currentThread(),
          Places.of(step.getUri(), step.getStep().getLine()) + "\n"
              + Objects.toString(error.getMessage(), error.toString()));
    }
  }

  private void note(TestCaseFinished event) {
    plan.failures.remove(Thread.currentThread());
    Status status = event.getResult().getStatus();
    if (!status.isOk()) {
      failed = true;
    }
    plan.scenarios.stream()
        .filter(each -> each.getLocation().equals(event.getTestCase().getLocation())
            && each.getUri().equals(event.getTestCase().getUri()))
        .forEach(each -> passed.put(each, status.isOk()));
  }
}
