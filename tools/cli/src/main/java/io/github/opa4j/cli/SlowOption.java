package io.github.opa4j.cli;

import io.github.opa4j.support.settings.Keys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --slow}, for the commands that run steps. */
final class SlowOption {
  @Option(
      names = "--slow",
      paramLabel = "TIME",
      description = "Marks each step's control and rests this long, as in 300ms.")
  @Nullable
  String time;

  void addTo(SettingOptions settings) {
    settings.override(Keys.SLOW, time);
  }
}
