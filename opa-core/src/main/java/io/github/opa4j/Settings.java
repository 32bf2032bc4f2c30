package io.github.opa4j;

import io.github.opa4j.internal.browser.BrowserKind;
import io.github.opa4j.internal.browser.BrowserSpec;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * All settings, as one immutable value. {@code docs/settings.md} lists them.
 *
 * <pre>{@code
 * Settings settings = Settings.load().with("opa.timeout", "5s");
 * }</pre>
 */
public final class Settings {
  private final Map<Setting, String> values;

  private Settings(Map<Setting, String> values) {
    this.values = values;
  }

  /**
   * Reads {@code opa.properties} from the working directory or else the class path, then {@code
   * OPA_*} environment variables, then {@code opa.*} system properties. Later ones win.
   *
   * @throws SetupException if a key is unknown or a value is not valid
   */
  public static Settings load() {
    return of(SettingsFile.find(), System.getenv(), System.getProperties());
  }

  static Settings of(Properties file, Map<String, String> environment, Properties system) {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (String key : file.stringPropertyNames()) {
      put(values, Setting.named(key, SettingsFile.NAME), file.getProperty(key), SettingsFile.NAME);
    }
    environment.forEach((variable, value) -> {
      if (variable.startsWith("OPA_")) {
        put(values, Setting.ofVariable(variable), value, "the environment");
      }
    });
    for (String key : system.stringPropertyNames()) {
      if (key.startsWith("opa.")) {
        put(
            values,
            Setting.named(key, "the system properties"),
            system.getProperty(key),
            "the system properties");
      }
    }
    return new Settings(values);
  }

  private static void put(
      Map<Setting, String> values, Setting setting, String value, String origin) {
    values.put(setting, setting.checked(value, origin));
  }

  /**
   * Returns a copy with one setting changed. An empty value restores the default.
   *
   * @throws SetupException if the key is unknown or the value is not valid
   */
  public Settings with(String key, String value) {
    Map<Setting, String> changed = new EnumMap<>(values);
    put(changed, Setting.named(key, "the test's own settings"), value, "the test's own settings");
    return new Settings(changed);
  }

  /** Returns a setting's value or default, and nothing if it has neither. */
  public Optional<String> get(String key) {
    return optional(Setting.named(key, "a call of Settings.get"));
  }

  String text(Setting setting) {
    return values.getOrDefault(setting, setting.fallback);
  }

  Optional<String> optional(Setting setting) {
    return Optional.of(text(setting)).filter(value -> !value.isEmpty());
  }

  boolean flag(Setting setting) {
    return Boolean.parseBoolean(text(setting));
  }

  Duration duration(Setting setting) {
    String text = text(setting).toLowerCase(Locale.ROOT);
    long unit = text.endsWith("ms") ? 1 : text.endsWith("s") ? 1000 : 60_000;
    return Duration.ofMillis(Math.round(Double.parseDouble(text.replaceAll("[ ms]", "")) * unit));
  }

  BrowserSpec browser() {
    return new BrowserSpec(
        BrowserKind.valueOf(text(Setting.BROWSER).toUpperCase(Locale.ROOT)),
        optional(Setting.BROWSER_BINARY).map(Path::of).orElse(null),
        optional(Setting.DRIVER_BINARY).map(Path::of).orElse(null),
        // An argument may hold spaces, so a new one starts only at a dash.
        optional(Setting.BROWSER_ARGS)
            .map(text -> List.of(text.split("\\s+(?=-)")))
            .orElse(List.of()),
        flag(Setting.HEADLESS),
        optional(Setting.GRID).map(URI::create).orElse(null));
  }
}
