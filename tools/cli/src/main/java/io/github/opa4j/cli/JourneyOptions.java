package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.terminal.Surroundings;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to run journeys, for {@code run} and {@code demo}. */
final class JourneyOptions {
  @Mixin
  TimeoutOption timeout = new TimeoutOption();

  @Option(
      names = "--workers",
      paramLabel = "N",
      description =
          "How many scenarios run at a time. Default: what fits the machine with --app, else 1.")
  @Nullable
  Integer workers;

  @Option(
      names = "--tags",
      paramLabel = "EXPRESSION",
      description = "Only these scenarios, as in \"@smoke and not @slow\".")
  String tags = "";

  @Option(
      names = "--watch",
      description = "Runs again when a feature, the app or its data is saved.")
  boolean watch;

  @Option(
      names = "--pause-on-failure",
      description = "Hands a failed page to the prompt of opa try.")
  boolean pauseOnFailure;

  @Mixin
  SlowOption slow = new SlowOption();

  @Mixin
  GlueOptions glue = new GlueOptions();

  @Mixin
  RunOptions common = new RunOptions();

  @Mixin
  SettingOptions settings = new SettingOptions();

  Map<String, String> environment = Os.environment();

  int run(List<String> features, PrintWriter out) {
    common.addTo(settings);
    timeout.addTo(settings);
    settings.override(Keys.PAUSE_ON_FAILURE, pauseOnFailure ? true : null);
    slow.addTo(settings);
    if (pauseOnFailure || slow.time != null) {
      Terminals.showWindowToAPerson(settings);
    }
    return glue.withClasses(() -> run(features, settings.inForce(), out));
  }

  private int run(List<String> features, Settings inForce, PrintWriter out) {
    AppOptions.required(inForce);
    FeatureRun run = new FeatureRun(inForce, features).tags(tags);
    if (workers != null) {
      run.workers(workers);
    } else if (!watch && glue.isEmpty()) {
      // A team's steps may share state that was never meant for two scenarios at once.
      run.fittingWorkers();
    }
    glue.packages.forEach(run::glue);
    Optional<String> server = Surroundings.signOfCi(environment);
    if (server.isEmpty() && Keys.PAUSE_ON_FAILURE.in(inForce::get)) {
      run.pauseAt(Terminals.open(out));
    }
    if (watch && server.isEmpty()) {
      run.watch(out);
      return Exit.PASSED;
    }
    if (watch) {
      out.println("This runs only once, since " + server.get() + " is set, as on a CI server.");
    }
    return run.run(out) ? Exit.PASSED : Exit.FAILED;
  }
}
