package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.features.internal.FeatureRun;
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

  @Option(names = "--headed", description = "Shows the browser.")
  boolean headed;

  @Mixin
  SettingOptions settings = new SettingOptions();

  /** Names the app, so that an {@code opa.url} from elsewhere does not compete with it. */
  void useApp(Path app) {
    settings.override("opa.app", app.toAbsolutePath().normalize());
    settings.given.putIfAbsent("opa.url", "");
  }

  void useUrl(String url) {
    settings.override("opa.url", url);
    settings.given.putIfAbsent("opa.app", "");
  }

  int run(List<String> features, PrintWriter out) {
    settings.override("opa.reportDir", reportDir);
    settings.override("opa.timeout", timeout);
    settings.override("opa.shard", shard);
    settings.override("opa.headless", headed ? false : null);
    Settings inForce = settings.apply();
    if (inForce.get("opa.app").isEmpty() && inForce.get("opa.url").isEmpty()) {
      throw new BadCall("Name the app: --app DIR or --url URL");
    }
    boolean passed =
        new FeatureRun(inForce, features).tags(tags).workers(workers).run(out);
    return passed ? Exit.PASSED : Exit.FAILED;
  }
}
