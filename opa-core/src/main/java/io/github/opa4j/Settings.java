package io.github.opa4j;

import io.github.opa4j.support.settings.BadSetting;
import io.github.opa4j.support.settings.SettingValues;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * All settings, as one immutable value. {@code docs/settings.md} lists them.
 *
 * <pre>{@code
 * Settings settings = Settings.load().with("opa.timeout", "5s");
 * }</pre>
 */
public final class Settings {
  private final SettingValues values;

  private Settings(SettingValues values) {
    this.values = values;
  }

  /**
   * Reads {@code opa.properties} from the working directory or else the class path, then {@code
   * OPA_*} environment variables, then {@code opa.*} system properties. Later ones win.
   *
   * @throws SetupException if a key is unknown or a value is not valid
   */
  public static Settings load() {
    return new Settings(checking(SettingValues::load));
  }

  /**
   * Returns a copy with one setting changed. An empty value restores the default.
   *
   * @throws SetupException if the key is unknown or the value is not valid
   */
  public Settings with(String key, String value) {
    return new Settings(checking(() -> values.with(key, value, "in the test's own settings")));
  }

  /**
   * Returns a copy with settings changed that are written as {@code key=value}. Later ones win.
   *
   * @throws SetupException if one is written otherwise, or as for {@link #with}
   */
  public Settings withAll(List<String> settings) {
    Settings changed = this;
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new SetupException(
            "The setting " + Words.literal(setting) + " must be written as key=value.");
      }
      changed = changed.with(parts[0].strip(), parts[1]);
    }
    return changed;
  }

  /** Returns a setting's value or default, and nothing if it has neither. */
  public Optional<String> get(String key) {
    return checking(() -> values.get(key));
  }

  static <T> T checking(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadSetting e) {
      throw new SetupException(e.getMessage(), e);
    }
  }
}
