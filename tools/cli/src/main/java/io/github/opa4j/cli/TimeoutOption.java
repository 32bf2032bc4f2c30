package io.github.opa4j.cli;

import io.github.opa4j.support.settings.Keys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --timeout}, for the commands that run steps. */
final class TimeoutOption {
  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "How long one step may take, as in 500ms or 5s. Default: 15s.")
  @Nullable
  String time;

  void addTo(SettingOptions settings) {
    settings.override(Keys.TIMEOUT, time);
  }
}
