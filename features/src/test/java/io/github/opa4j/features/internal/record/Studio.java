package io.github.opa4j.features.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.StepFailure;
import io.github.opa4j.Value;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.features.internal.live.TypedStep;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.openqa.selenium.interactions.Actions;

/** An app under the recorder. Steps play the person, since their input is real. */
final class Studio implements AutoCloseable {
  /** What a recorder does not write: all but input into the page, and gestures that leave no trace. */
  private static final String NO_INPUT =
      "(?!I )(?s).*|I (see|do not see|hover|scroll|go to the route) .*";

  final List<String> console = new ArrayList<>();
  final Path file;
  private final Settings settings;
  private final LiveScenario scenario;
  private final List<String> copied = new ArrayList<>();
  private Recorder recorder;
  private boolean alerted;

  Studio(String app, Path folder) {
    file = folder.resolve("recorded.feature");
    settings = Settings.load()
        .with("opa.app", app)
        .with("opa.reportDir", folder.resolve("report").toString());
    scenario = new LiveScenario(Run.tryingAgain(settings), file.toUri(), List.of());
  }

  Opa opa() {
    return scenario.steps.journey().opa();
  }

  /** Starts a recording at the end of a scenario of these steps. */
  void begin(List<Step> first, boolean toolbar) throws IOException {
    Files.deleteIfExists(file);
    new Destination(file, "", settings, List.of()).write(first);
    first.forEach(step -> copied.add(step.text()));
    Destination destination = new Destination(file, file.toString(), settings, List.of());
    recorder = new Recorder(scenario, destination, toolbar, console::add);
    recorder.begin();
  }

  static Step step(String text) {
    return Step.of(TypedStep.parse(text));
  }

  Recorder recorder() {
    return recorder;
  }

  /** Does the actions under the recorder's eyes, and copies all other steps, such as checks. */
  void play(Step step) {
    String text = step.text();
    if (text.matches(NO_INPUT) || step.isCheck()) {
      copied.add(text);
      // An open alert blocks the page, which offers the check itself.
      if (!alerted) {
        recorder.catchUp(true);
        recorder.recording.put("copy " + recorder.recording.lines().size(), List.of(step));
      }
      scenario.run(step.typed());
    } else if (!useTheBrowser(text)) {
      scenario.run(step.typed());
    }
    catchUp();
  }

  void play(String... steps) {
    for (String each : steps) {
      play(step(each));
    }
  }

  /** The steps for these call the page's own functions, where a person uses the browser. */
  private boolean useTheBrowser(String text) {
    if (!text.matches("I (go back|go forward|reload the page|go to the hash .*)")) {
      return false;
    }
    Script document = Script.of("() => [performance.timeOrigin, location.href]");
    Value before = opa().read(document);
    var browser = opa().driver().navigate();
    switch (text) {
      case "I go back" -> browser.back();
      case "I go forward" -> browser.forward();
      case "I reload the page" -> browser.refresh();
      default -> {
        String address = before.asList().get(1).asString().replaceFirst("#.*", "");
        browser.to(URI.create(address) + "#" + text.replaceAll(".*?\"#?(.*)\"", "$1"));
      }
    }
    opa().waitUntil(Expectation.of("has moved", document, now -> !now.equals(before)));
    return true;
  }

  void catchUp() {
    try {
      recorder.catchUp(false);
      alerted = false;
    } catch (StepFailure e) {
      alerted = e.problem().kind().equals("nativeDialog");
      if (!alerted) {
        throw e;
      }
    }
  }

  Actions mouse() {
    return new Actions(opa().driver(), Duration.ZERO);
  }

  void click(Value place) {
    mouse()
        .moveToLocation(place.get("x").asInt(), place.get("y").asInt())
        .click()
        .perform();
    catchUp();
  }

  Value probe(String export, Object... arguments) {
    return opa().read(Script.module(Studio.class, "probe.js", export).with(arguments));
  }

  /** Returns the steps since the start, one on each line. */
  String recorded() {
    return recorder.recording.steps().stream()
        .map(step -> step + "\n")
        .collect(Collectors.joining());
  }

  /** Runs the file that was written, from a fresh start. */
  void replay() throws IOException {
    scenario.begin();
    for (Step step : Destination.stepsOf(file.toString())) {
      try {
        scenario.run(step.typed());
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            "The replay fails at: " + step + "\n" + e.getMessage() + "\n" + Files.readString(file),
            e);
      }
    }
  }

  /** Runs the recording as Java. Copied checks that the recorder never writes stay out. */
  boolean replayInJava() throws IOException {
    Path source = file.resolveSibling("RecordedIT.java");
    JavaOutput output = new JavaOutput(source, settings, List.of());
    List<Step> steps = new ArrayList<>();
    for (Step step : Destination.stepsOf(file.toString())) {
      try {
        output.text(List.of(step));
        steps.add(step);
      } catch (SetupException unknown) {
        assertThat(copied).as("steps that Java lacks").contains(step.text());
        if (!step.text()
            .matches(
                "I do not see .*|the(?! (backend|language|device|terminology|in-page|component|app is)) .*|there .*")) {
          return false;
        }
      }
    }
    String java = output.text(steps);
    try (URLClassLoader loader = Compiled.of(source, java)) {
      Constructor<?> maker = loader.loadClass("RecordedIT").getDeclaredConstructor();
      Method test =
          maker.getDeclaringClass().getDeclaredMethod("journey", Opa.class, MockBackend.class);
      AccessibleObject.setAccessible(new AccessibleObject[] {maker, test}, true);
      scenario.begin();
      test.invoke(maker.newInstance(), opa(), scenario.steps.journey().backend());
      return true;
    } catch (InvocationTargetException e) {
      throw new AssertionError("The replay in Java fails: " + e.getCause() + "\n" + java, e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(String.valueOf(e.getMessage()), e);
    }
  }

  @Override
  public void close() {
    scenario.close();
  }
}
