package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import io.github.opa4j.support.settings.Keys;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to run journeys, for {@code run} and {@code demo}. */
final class JourneyOptions {
  @Option(
      names = "--report-dir",
      paramLabel = "DIR",
      description = "Where the report goes. Default: target/opa-report.")
  @Nullable
  Path reportDir;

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

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only one of N even shares of the scenarios, as in 2/5.")
  @Nullable
  String shard;

  @Option(
      names = "--strict",
      description = "Fails a step that passes, but very likely tests nothing.")
  boolean strict;

  @Option(names = "--headed", description = "Shows the browser.")
  boolean headed;

  @Mixin
  SettingOptions settings = new SettingOptions();

  int run(List<String> features, PrintWriter out) {
    settings.override(Keys.REPORT_DIR, reportDir);
    settings.override(Keys.TIMEOUT, timeout);
    settings.override(Keys.SHARD, shard);
    settings.override(Keys.STRICT, strict ? true : null);
    settings.override(Keys.HEADLESS, headed ? false : null);
    Settings inForce = settings.inForce();
    AppOptions.required(inForce);
    boolean passed =
        new FeatureRun(inForce, features).tags(tags).workers(workers).run(out);
    return passed ? Exit.PASSED : Exit.FAILED;
  }
}
