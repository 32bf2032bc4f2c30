package io.github.opa4j.features.internal;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.Step;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestStepFinished;
import io.github.opa4j.features.internal.gherkin.Places;
import io.github.opa4j.features.internal.glue.BrokenRun;
import io.github.opa4j.features.internal.steps.StepAdvice;
import io.github.opa4j.reports.internal.mask.Mask;
import io.github.opa4j.reports.internal.mask.SecretGuesser;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Prints each scenario as it ends. Cucumber delivers events one at a time, also with workers. */
public final class Console implements ConcurrentEventListener {
  private final PrintWriter out;
  private final long start = System.nanoTime();
  private final Map<UUID, StringBuilder> problems = new HashMap<>();
  private final List<String> failed = new ArrayList<>();
  private int passed;
  private int skipped;
  private boolean interrupted;

  public Console(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void setEventPublisher(EventPublisher events) {
    events.registerHandlerFor(TestStepFinished.class, this::noteProblem);
    events.registerHandlerFor(TestCaseFinished.class, this::print);
  }

  private void noteProblem(TestStepFinished event) {
    Result result = event.getResult();
    if (result.getStatus().isOk()) {
      return;
    }
    String where = "Around the scenario";
    String what = messageOf(result);
    List<String> secrets = List.of();
    if (event.getTestStep() instanceof PickleStepTestStep pickleStep) {
      Step step = pickleStep.getStep();
      where = Places.of(pickleStep.getUri(), step.getLine()) + ": " + step.getKeyword()
          + step.getText();
      secrets = SecretGuesser.inStep(step.getText());
      if (result.getStatus().is(Status.UNDEFINED)) {
        what = "There is no such step. " + new StepAdvice().on(step.getText());
      }
    }
    problems
        .computeIfAbsent(event.getTestCase().getId(), id -> new StringBuilder())
        .append(new Mask(secrets).text(where.indent(2) + what.indent(4)));
  }

  private static String messageOf(Result result) {
    Throwable error = result.getError();
    boolean speaksForItself = error instanceof AssertionError
        || error instanceof IllegalArgumentException
        || error instanceof IllegalStateException;
    String message = error != null && speaksForItself ? error.getMessage() : null;
    return message != null ? message : String.valueOf(error);
  }

  private void print(TestCaseFinished event) {
    TestCase scenario = event.getTestCase();
    Result result = event.getResult();
    StringBuilder problem = problems.remove(scenario.getId());
    if (result.getError() instanceof BrokenRun || isShuttingDown()) {
      return;
    }
    String place = Places.of(scenario.getUri(), scenario.getLocation().getLine());
    String verdict;
    if (result.getStatus().is(Status.PASSED)) {
      verdict = "passed";
      passed++;
    } else if (result.getStatus().is(Status.SKIPPED)) {
      verdict = "skipped";
      skipped++;
    } else {
      verdict = "FAILED";
      failed.add(place);
    }
    out.println(verdict + "  " + scenario.getName() + "  (" + place + ", "
        + Words.duration(result.getDuration()) + ")");
    if (problem != null) {
      problem.toString().lines().forEach(out::println);
    }
    out.flush();
  }

  /** After Ctrl-C the browsers are gone, and what fails for that says nothing about the app. */
  private boolean isShuttingDown() {
    try {
      // Removes nothing, but is refused during a shutdown.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    } catch (IllegalStateException e) {
      interrupted = true;
    }
    return interrupted;
  }

  /** Returns whether no scenario failed. */
  public boolean summarise(Path report) {
    if (interrupted) {
      return false;
    }
    out.println();
    if (!failed.isEmpty()) {
      out.println("Failed: " + String.join(" ", failed));
    }
    out.println(Words.count(passed + failed.size() + skipped, "scenario") + ": " + passed
        + " passed, " + failed.size() + " failed" + (skipped > 0 ? ", " + skipped + " skipped" : "")
        + " (" + Words.duration(Duration.ofNanos(System.nanoTime() - start)) + ")");
    if (Files.exists(report)) {
      out.println("Report: " + report);
    }
    out.flush();
    return failed.isEmpty();
  }
}
