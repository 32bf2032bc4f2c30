package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -Dopa.key=value}, for the commands that read settings. */
final class SettingOptions {
  @Option(
      names = "-D",
      paramLabel = "opa.key=value",
      description = "Any setting, as in -Dopa.language=de.")
  Map<String, String> given = new LinkedHashMap<>();

  /** Adds the value of a flag, which wins over {@code -D}. Null stands for a flag not given. */
  void override(String key, @Nullable Object value) {
    if (value != null) {
      given.put(key, value.toString());
    }
  }

  /** Makes them system properties, where all modules look, and returns the settings in force. */
  Settings apply() {
    given.forEach((key, value) -> {
      if (!key.startsWith("opa.")) {
        throw new BadCall("-D" + key + " is not a setting: their names begin with \"opa.\"");
      }
      System.setProperty(key, value);
    });
    try {
      return Settings.load();
    } catch (SetupException e) {
      throw new BadCall(
          String.valueOf(e.getMessage()).replace("in the system properties", "on the command line"),
          e);
    }
  }
}
