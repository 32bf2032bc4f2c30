package io.github.opa4j.cli;

import io.github.opa4j.Settings;
import io.github.opa4j.support.settings.BadSetting;
import io.github.opa4j.support.settings.Key;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.settings.SettingValues;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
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
  void override(Key<?> key, @Nullable Object value) {
    if (value != null) {
      given.put(key.name(), value.toString());
    }
  }

  /** Names the app, so that an {@code opa.url} from a file or variable does not compete with it. */
  void useApp(Path folder, Optional<URI> devServer) {
    override(Keys.APP, folder.toAbsolutePath().normalize());
    override(Keys.URL, devServer.orElse(null));
    given.putIfAbsent(Keys.URL.name(), "");
  }

  void useUrl(String url) {
    override(Keys.URL, url);
    given.putIfAbsent(Keys.APP.name(), "");
  }

  /** Returns the settings, with those of the command line above all others. */
  Settings inForce() {
    check();
    Settings settings = Settings.load();
    for (Map.Entry<String, String> setting : given.entrySet()) {
      settings = settings.with(setting.getKey(), setting.getValue());
    }
    return settings;
  }

  private void check() {
    SettingValues checked = SettingValues.defaults();
    for (Map.Entry<String, String> setting : given.entrySet()) {
      String key = setting.getKey();
      if (!key.startsWith("opa.")) {
        throw new BadCall("-D" + key + " is not a setting: their names begin with \"opa.\"");
      }
      try {
        checked = checked.with(key, setting.getValue(), "on the command line");
      } catch (BadSetting e) {
        throw new BadCall(e.getMessage(), e);
      }
    }
  }
}
