package io.github.opa4j.cli;

import io.github.opa4j.support.settings.Keys;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

  @Option(names = "--coverage", description = "Measures the app's JavaScript, into lcov.info.")
  boolean coverage;

  @Mixin
  SessionOptions session = new SessionOptions();

  void addTo(SettingOptions settings) {
    settings.override(Keys.REPORT_DIR, reportDir);
    settings.override(Keys.SHARD, shard);
    settings.override(Keys.COVERAGE, coverage ? true : null);
    session.addTo(settings);
  }
}
