package io.github.opa4j.features.launch;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.features.internal.record.Destination;
import io.github.opa4j.features.internal.record.GeneratedPages;
import io.github.opa4j.features.internal.record.PageMethod;
import io.github.opa4j.features.internal.record.Recorder;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Opens the app, and writes what a person does there as Gherkin or Java. */
public final class RecordRun {
  private static final Duration LONGEST_SILENCE = Duration.ofMillis(300);

  private final Settings settings;
  private final Path file;
  private String from = "";
  private List<String> glue = List.of();
  private List<PageMethod> pages = List.of();

  /** Takes a file that ends in {@code .feature} or {@code .java}. */
  public RecordRun(Settings settings, Path file) {
    this.settings = settings;
    this.file = file;
  }

  /** Starts at the end of the scenario at {@code file:line}, or else of a file's last. */
  public RecordRun from(String scenario) {
    from = scenario;
    return this;
  }

  /** Adds the packages of a team's own steps, which that scenario may use. */
  public RecordRun glue(List<String> packages) {
    glue = List.copyOf(packages);
    return this;
  }

  /** Has Java call the generated page objects that lie below a folder. */
  public RecordRun pages(Path folder) {
    pages = GeneratedPages.below(folder);
    return this;
  }

  /**
   * Records until the person presses Done or closes the window, or until it is told to stop.
   *
   * @throws SetupException if the file, the earlier steps, the app or the browser are at fault
   */
  public void run(PrintWriter out, BooleanSupplier stop) {
    Consumer<String> console = line -> {
      out.println(line);
      out.flush();
    };
    Destination destination = new Destination(file, from, settings, pages);
    try (LiveScenario scenario =
        new LiveScenario(Run.tryingAgain(settings), file.toAbsolutePath().toUri(), glue)) {
      Recorder recorder = new Recorder(scenario, destination, true, console);
      recorder.begin();
      console.accept(
          "Recording into " + file + ". Use the app, and then press Done in the toolbar.");
      boolean goesOn = true;
      while (goesOn) {
        goesOn = recorder.listen(LONGEST_SILENCE) && !stop.getAsBoolean();
      }
      int count = Math.toIntExact(recorder.end());
      console.accept("Recorded " + Words.count(count, "step") + " in " + file);
      recorder
          .variables()
          .forEach(name -> console.accept("A run needs the environment variable " + name + "."));
    }
  }
}
