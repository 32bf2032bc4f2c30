package io.github.opa4j.reports.internal.cucumber;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.messages.types.Envelope;
import io.cucumber.plugin.event.EmbedEvent;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.HookTestStep;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.SnippetsSuggestedEvent;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestRunFinished;
import io.cucumber.plugin.event.TestStepFinished;
import io.cucumber.plugin.event.TestStepStarted;
import io.cucumber.plugin.event.WriteEvent;
import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.render.UndefinedStep;
import io.github.opa4j.reports.internal.run.Heading;
import io.github.opa4j.reports.internal.run.Quietly;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.run.ScenarioRecorder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the running scenario of its Gherkin steps. Events come one at a time, each on its scenario's thread. */
public final class CucumberListener {
  private final Run run;

  private final Role role;
  private final Features features = new Features();
  private final MessageLog messages;
  private final Map<String, List<String>> advice = new HashMap<>();

  /** Asks a bus whether it has a listener already, since each worker thread loads its glue anew. */
  static final class Probe {
    boolean answered;
  }

  /** What nobody else opens and ends. On the JUnit Platform, its listener does both. */
  public enum Role {
    TELLS_STEPS,
    OWNS_SCENARIOS,
    OWNS_RUN
  }

  public CucumberListener(Run run, Role role) {
    this.run = run;
    this.role = role;
    messages = new MessageLog(run, features);
  }

  public void listenTo(EventPublisher events) {
    on(events, Probe.class, probe -> probe.answered = true);
    on(
        events,
        SnippetsSuggestedEvent.class,
        event ->
            advice.put(event.getSuggestion().getStep(), event.getSuggestion().getSnippets()));
    on(events, Envelope.class, messages::add);
    on(events, TestCaseStarted.class, event -> start(event.getTestCase()));
    on(
        events,
        TestStepStarted.class,
        event -> Running.scenario()
            .ifPresent(scenario -> scenario.startStep(features.describe(event.getTestStep()))));
    on(
        events,
        TestStepFinished.class,
        event -> Running.scenario().ifPresent(scenario -> finishStep(scenario, event)));
    on(
        events,
        WriteEvent.class,
        event -> attach("Log", "text/plain", event.getText().getBytes(UTF_8)));
    on(
        events,
        EmbedEvent.class,
        event -> attach(
            Objects.toString(event.getName(), "Attachment"),
            event.getMediaType(),
            event.getData()));
    if (role != Role.TELLS_STEPS) {
      on(events, TestCaseFinished.class, event -> finish(event.getResult()));
      on(events, TestRunFinished.class, event -> endRun(event.getResult()));
    }
  }

  private static <T> void on(EventPublisher events, Class<T> type, Consumer<T> handler) {
    events.registerHandlerFor(type, event -> Quietly.run(() -> handler.accept(event)));
  }

  private void start(TestCase test) {
    Source source = new Source(Features.path(test.getUri()), test.getLocation().getLine(), null);
    if (role != Role.TELLS_STEPS) {
      Running.enter(
          run, run.startScenario(new Heading(source.toString(), "", "", List.of(), source)), false);
    }
    Running.scenario().ifPresent(scenario -> {
      scenario.claim();
      scenario.rename(
          features.name(test.getUri()),
          features.title(test),
          features.example(test).orElse(null),
          test.getTags().stream().map(tag -> tag.substring(1)).toList(),
          source);
      test.getTestSteps().forEach(step -> Features.planned(step).ifPresent(scenario::plan));
    });
  }

  private void finishStep(ScenarioRecorder scenario, TestStepFinished event) {
    if (event.getTestStep() instanceof HookTestStep
        && pointsToAStep(event.getResult().getError())) {
      // It repeats for other reporters what that step has been told already.
      scenario.finishStep(Status.PASSED, null);
    } else {
      scenario.finishStep(status(event.getResult()), error(event));
    }
  }

  /** Cucumber marks the frame of a line in a feature with a star. */
  private static boolean pointsToAStep(@Nullable Throwable error) {
    return error != null
        && error.getStackTrace().length == 1
        && error.getStackTrace()[0].getClassName().equals("✽");
  }

  private @Nullable Throwable error(TestStepFinished event) {
    if (!event.getResult().getStatus().name().equals("UNDEFINED")
        || !(event.getTestStep() instanceof PickleStepTestStep step)) {
      return event.getResult().getError();
    }
    String text = step.getStep().getText();
    return new UndefinedStep(text, advice.getOrDefault(text, List.of()));
  }

  private static void attach(String name, String mediaType, byte[] content) {
    Running.scenario().ifPresent(scenario -> scenario.attach(name, mediaType, content));
  }

  private void finish(Result result) {
    Status status = status(result);
    Throwable error = result.getError() == null && status == Status.FAILED
        ? new AssertionError("A step is " + result.getStatus().name().toLowerCase(Locale.ROOT))
        : result.getError();
    Running.scenario().ifPresent(scenario -> scenario.finish(status, error));
    Running.place().ifPresent(Running::leave);
  }

  private void endRun(@Nullable Result result) {
    Throwable error = result == null ? null : result.getError();
    if (error != null) {
      run.addSetUpFailure(error);
    }
    if (role == Role.OWNS_RUN) {
      run.end();
    }
  }

  private static Status status(Result result) {
    return switch (result.getStatus()) {
      case PASSED -> Status.PASSED;
      case SKIPPED -> Status.SKIPPED;
      default -> Status.FAILED;
    };
  }
}
