package io.github.opa4j.cli;

import io.github.opa4j.support.settings.Keys;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that runs tests into a report. */
final class RunOptions {
  @Option(
      names = "--report-dir",
      paramLabel = "DIR",
      description = "Where the report goes. Default: target/opa-report.")
  @Nullable
  Path reportDir;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only one of N even shares of the tests, as in 2/5.")
  @Nullable
  String shard;

  @Option(names = "--strict", description = "Fails what passes, but very likely tests nothing.")
  boolean strict;

  @Option(names = "--coverage", description = "Measures the app's JavaScript, into lcov.info.")
  boolean coverage;

  @Option(names = "--headed", description = "Shows the browser.")
  boolean headed;

  void addTo(SettingOptions settings) {
    settings.override(Keys.REPORT_DIR, reportDir);
    settings.override(Keys.SHARD, shard);
    settings.override(Keys.STRICT, strict ? true : null);
    settings.override(Keys.COVERAGE, coverage ? true : null);
    settings.override(Keys.HEADLESS, headed ? false : null);
  }
}
