package io.github.opa4j.cli;

import io.github.opa4j.support.settings.Keys;
import picocli.CommandLine.Option;

/** The flags of every command that tests an app in a browser, with or without a report. */
final class SessionOptions {
  @Option(names = "--strict", description = "Fails what passes, but very likely tests nothing.")
  boolean strict;

  @Option(names = "--headed", description = "Shows the browser.")
  boolean headed;

  void addTo(SettingOptions settings) {
    settings.override(Keys.STRICT, strict ? true : null);
    settings.override(Keys.HEADLESS, headed ? false : null);
  }
}
