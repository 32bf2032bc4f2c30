package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import io.github.opa4j.support.settings.Keys;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to run journeys, for {@code run} and {@code demo}. */
final class JourneyOptions {
  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "How long one step may take, as in 500ms or 5s. Default: 15s.")
  @Nullable
  String timeout;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "How many scenarios run at a time. Default: 1.")
  int workers = 1;

  @Option(
      names = "--tags",
      paramLabel = "EXPRESSION",
      description = "Only these scenarios, as in \"@smoke and not @slow\".")
  String tags = "";

  @Mixin
  RunOptions common = new RunOptions();

  @Mixin
  SettingOptions settings = new SettingOptions();

  int run(List<String> features, PrintWriter out) {
    common.addTo(settings);
    settings.override(Keys.TIMEOUT, timeout);
    Settings inForce = settings.inForce();
    AppOptions.required(inForce);
    boolean passed =
        new FeatureRun(inForce, features).tags(tags).workers(workers).run(out);
    return passed ? Exit.PASSED : Exit.FAILED;
  }
}
