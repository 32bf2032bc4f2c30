package io.github.opa4j.support.settings;

import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The checked value of each setting. An origin, such as "in opa.properties", says in a message
 * where a wrong one came from.
 */
public final class SettingValues {
  private final List<Key<?>> keys;
  private final Map<String, String> values;

  private SettingValues(List<Key<?>> keys, Map<String, String> values) {
    this.keys = keys;
    this.values = values;
  }

  /** Returns the defaults of all settings that the class path declares. */
  public static SettingValues defaults() {
    Stream<KeySet> ofModules =
        ServiceLoader.load(KeySet.class).stream().map(ServiceLoader.Provider::get);
    return new SettingValues(
        Stream.concat(Stream.of(new Keys()), ofModules)
            .flatMap(set -> set.keys().stream())
            .toList(),
        Map.of());
  }

  /** Reads {@code opa.properties}, the environment and the system properties. Later ones win. */
  public static SettingValues load() {
    SettingValues defaults = defaults();
    return defaults.below(
        SettingsFile.find(defaults.keys), Os.environment(), System.getProperties(), true);
  }

  /** Reads the same layers, but only these keys, for a part that must not mind others' settings. */
  public static SettingValues loadOnly(Key<?>... keys) {
    return new SettingValues(List.of(keys), Map.of())
        .below(SettingsFile.find(List.of(keys)), Os.environment(), System.getProperties(), false);
  }

  SettingValues below(
      Properties file, Map<String, String> environment, Properties system, boolean refuseUnknown) {
    return under(new Layer("in " + SettingsFile.NAME, "", Key::name), texts(file), refuseUnknown)
        .under(new Layer("in the environment", "OPA_", Key::variable), environment, refuseUnknown)
        .under(
            new Layer("in the system properties", "opa.", Key::name), texts(system), refuseUnknown);
  }

  /** Returns a copy with one setting changed. An empty value restores the default. */
  public SettingValues with(String name, String value, String origin) {
    return under(new Layer(origin, "", Key::name), Map.of(name, value), true);
  }

  /** Returns a setting's value or default, and nothing if it has neither. */
  public Optional<String> get(String name) {
    Layer call = new Layer("in a call of Settings.get", "", Key::name);
    Key<?> key = find(name, call).orElseThrow(() -> unknown(name, call));
    return Optional.of(values.getOrDefault(name, key.fallback())).filter(text -> !text.isEmpty());
  }

  /** Returns the settings that are known. */
  public List<Key<?>> keys() {
    return keys;
  }

  private SettingValues under(Layer layer, Map<String, String> entries, boolean refuseUnknown) {
    Map<String, String> changed = new HashMap<>(values);
    entries.forEach((name, value) -> {
      if (name.startsWith(layer.prefix())) {
        Optional<Key<?>> key = find(name, layer);
        if (key.isPresent()) {
          changed.put(key.get().name(), key.get().checked(value, layer.origin()));
        } else if (refuseUnknown) {
          throw unknown(name, layer);
        }
      }
    });
    return new SettingValues(keys, Map.copyOf(changed));
  }

  private Optional<Key<?>> find(String name, Layer layer) {
    return keys.stream().filter(key -> layer.naming().apply(key).equals(name)).findFirst();
  }

  private BadSetting unknown(String name, Layer layer) {
    String nearest =
        Words.nearest(name, keys.stream().map(layer.naming()).toList(), 1).get(0);
    return new BadSetting(
        "Unknown setting " + name + " " + layer.origin() + ". Did you mean " + nearest + "?");
  }

  private static Map<String, String> texts(Properties properties) {
    Map<String, String> texts = new HashMap<>();
    properties
        .stringPropertyNames()
        .forEach(name -> texts.put(name, properties.getProperty(name, "")));
    return texts;
  }

  /** A source of settings, in which the names that have a prefix are ours. */
  private record Layer(String origin, String prefix, Function<Key<?>, String> naming) {}
}
