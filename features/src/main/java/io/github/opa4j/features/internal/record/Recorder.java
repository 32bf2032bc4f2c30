package io.github.opa4j.features.internal.record;

import io.github.opa4j.SetupException;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.features.internal.live.TypedStep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Brings the app to where a recording starts, and then keeps the file up to date with what a person does. */
public final class Recorder {
  private static final Pattern VARIABLE = Pattern.compile("(?<!\\\\)\\{env>([^{}]+)}");
  private static final Duration WHILE_BLOCKED = Duration.ofMillis(100);

  final Recording recording = new Recording();
  private final LiveScenario scenario;
  private final Destination destination;
  private final List<Step> start;
  private final PageEar ear;
  private final Consumer<String> console;
  private final Echo echo;
  private String notice = "";
  private boolean done;

  /** Starts nothing yet. */
  public Recorder(
      LiveScenario scenario, Destination destination, boolean toolbar, Consumer<String> console) {
    this.destination = destination;
    this.console = console;
    start = new ArrayList<>(destination.copied);
    echo = new Echo(console);
    this.scenario = scenario;
    ear = new PageEar(() -> journey().opa(), this::variables, toolbar);
  }

  private Journey journey() {
    return scenario.steps.journey();
  }

  /** Runs the steps that come before the recording, and opens the app if they do not. */
  public void begin() {
    scenario.begin();
    try {
      play(allSteps());
      if (!journey().isOpen()) {
        Step open = Step.of(TypedStep.parse("Given the app is open"));
        start.add(open);
        play(List.of(open));
      }
    } catch (AssertionError e) {
      throw new SetupException("The recording cannot start. " + e.getMessage(), e);
    }
    listen(Duration.ZERO);
  }

  private void play(List<Step> steps) {
    for (Step step : steps) {
      try {
        if (!step.isRemark()) {
          scenario.run(step.typed());
        }
      } catch (AssertionError | IllegalStateException | IllegalArgumentException e) {
        throw new AssertionError("This step fails: " + step.firstLine() + "\n" + e.getMessage(), e);
      }
    }
  }

  /**
   * Waits for what the person does next, and writes it.
   *
   * @return false once the person has ended the recording, or closed the window
   */
  public boolean listen(Duration longest) {
    try {
      ear.listen(Map.of("lines", recording.lines(), "notice", notice), longest).forEach(this::take);
    } catch (StepFailure e) {
      switch (e.problem().kind()) {
        case "browserGone", "windowClosed" -> done = true;
        case "scriptError" -> throw e;
        // A native dialog is open, or the next page has yet to come.
        default -> LockSupport.parkNanos(WHILE_BLOCKED.toNanos());
      }
    }
    destination.write(writtenSteps());
    echo.update(recording.steps());
    return !done;
  }

  /** Waits until the page is idle, and writes what has come of the last gesture. */
  void catchUp(boolean endingTheAct) {
    listen(Duration.ZERO);
    ear.catchUp(journey().opa(), endingTheAct);
    listen(Duration.ZERO);
  }

  private void take(Value message) {
    if (!message.get("steps").isNull()) {
      String act = message.get("id").asString();
      List<Step> steps = message.get("steps").asList().stream().map(Step::from).toList();
      if (message.get("offered").is(true)) {
        recording.offer(act, steps);
      } else {
        recording.put(act, steps);
        notice =
            steps.stream().filter(Step::isRemark).map(Step::text).findFirst().orElse("");
      }
    } else if (!message.get("accept").isNull()) {
      recording.accept(message.get("accept").asString());
    } else if (!message.get("file").isNull()) {
      console.accept(destination.putBeside(
          message.get("file").asString(),
          Base64.getDecoder().decode(message.get("content").asString())));
    } else {
      switch (message.get("command").asString()) {
        case "undo" -> undo();
        case "replay" -> replay();
        default -> done = true;
      }
    }
  }

  private void undo() {
    notice = recording
        .undo()
        .map(step -> "Removed: " + step.firstLine()
            + (step.isCheck() || step.isRemark()
                ? ""
                : "\nThe app still shows what it did. Replay takes that back."))
        .orElse("There is no step to remove.");
  }

  private void replay() {
    List<String> unset =
        variables().stream().filter(name -> System.getenv(name) == null).toList();
    if (!unset.isEmpty()) {
      notice = "A replay needs the environment variable " + unset.get(0) + ".";
      return;
    }
    try {
      scenario.begin();
      play(allSteps());
      notice = "All steps have passed.";
    } catch (AssertionError e) {
      console.accept(String.valueOf(e.getMessage()));
      notice = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      done = !journey().isOpen();
    }
  }

  private List<Step> writtenSteps() {
    return Stream.concat(start.stream(), recording.steps().stream()).toList();
  }

  private List<Step> allSteps() {
    return Stream.concat(destination.inherited.stream(), writtenSteps().stream())
        .toList();
  }

  /** Returns the environment variables that the steps need. */
  public List<String> variables() {
    return allSteps().stream()
        .flatMap(step -> VARIABLE.matcher(step.toString()).results())
        .map(found -> found.group(1).strip())
        .distinct()
        .toList();
  }

  /** Fetches what is still in the page, and returns the number of recorded steps. */
  public long end() {
    if (!done) {
      listen(Duration.ZERO);
    }
    echo.flush(recording.steps());
    return recording.steps().stream().filter(step -> !step.isRemark()).count();
  }
}
