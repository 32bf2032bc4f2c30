package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;

import io.github.opa4j.Script;
import io.github.opa4j.controls.FieldAdapter;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The registered adapters, by the UI5 type that each works. */
public final class Adapters {
  private static final List<String> COMPOSITES = List.of(
      "sap.ui.mdc.field.FieldBase",
      "sap.ui.comp.smartfield.SmartField",
      "sap.fe.macros.controls.FieldWrapper",
      "sap.fe.macros.field.FieldAPI",
      "sap.fe.macros.Field");
  private static final Map<String, FieldAdapter> BY_TYPE = load();

  /** Gives a control's field and the registered type of that. */
  static final Script LOCATING = script("field").with(types());

  /** Gives what a {@link FieldState} is made of, for a control of any type. */
  public static final Script READING = script("state").with(LOCATING, readings(), readingIndexes());

  private Adapters() {}

  private static Map<String, FieldAdapter> load() {
    Map<String, FieldAdapter> byType = new LinkedHashMap<>();
    ServiceLoader.load(FieldAdapter.class).stream()
        .sorted(Comparator.comparing(
            provider -> provider.type().getPackageName().equals(Adapters.class.getPackageName())))
        .map(ServiceLoader.Provider::get)
        .forEach(adapter -> adapter.types().forEach(type -> byType.putIfAbsent(type, adapter)));
    return Collections.unmodifiableMap(byType);
  }

  private static List<FieldAdapter> all() {
    return BY_TYPE.values().stream().distinct().toList();
  }

  private static List<Script> readings() {
    return all().stream().map(FieldAdapter::reading).toList();
  }

  private static Map<String, Integer> readingIndexes() {
    List<FieldAdapter> all = all();
    return BY_TYPE.entrySet().stream()
        .collect(Collectors.toUnmodifiableMap(
            Map.Entry::getKey, entry -> all.indexOf(entry.getValue())));
  }

  /** Returns the types that have an adapter. */
  public static List<String> types() {
    return List.copyOf(BY_TYPE.keySet());
  }

  /** Adds the types that stand for the field inside them. */
  public static String[] withComposites(List<String> types) {
    return Stream.concat(types.stream(), COMPOSITES.stream())
        .filter(type -> !type.startsWith("html:"))
        .toArray(String[]::new);
  }

  /** A control that no adapter knows may still have a text box. */
  static FieldAdapter of(String type) {
    return BY_TYPE.getOrDefault(type, new TextAdapter());
  }
}
