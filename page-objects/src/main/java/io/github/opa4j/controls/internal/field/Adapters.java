package io.github.opa4j.controls.internal.field;

import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.FieldDriver;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The drivers of the catalogue, by the UI5 type that each works. */
public final class Adapters {
  private static final Map<String, FieldDriver> BY_TYPE = load();

  /** What the page knows as {@code FieldReadings}. */
  static final Map<String, Object> READINGS = readings();

  /** Gives what a {@link FieldState} is made of, for a control of any type. */
  public static final Script READING =
      Script.module(Adapters.class, "state.js", "readField").with(READINGS);

  private Adapters() {}

  private static Map<String, FieldDriver> load() {
    Map<String, FieldDriver> byType = new LinkedHashMap<>();
    for (ControlType<?> entry : Catalogue.entries()) {
      entry.driver().ifPresent(driver -> entry.types().forEach(type -> byType.put(type, driver)));
    }
    return Collections.unmodifiableMap(byType);
  }

  private static Map<String, Object> readings() {
    List<FieldDriver> all = BY_TYPE.values().stream().distinct().toList();
    Map<String, Integer> indexes = new LinkedHashMap<>();
    BY_TYPE.forEach((type, driver) -> indexes.put(type, all.indexOf(driver)));
    return Map.of(
        "scripts", all.stream().map(FieldDriver::reading).toList(),
        "indexes", Collections.unmodifiableMap(indexes));
  }

  /** Returns the types that have a driver. */
  public static List<String> types() {
    return List.copyOf(BY_TYPE.keySet());
  }

  /** Adds the types that stand for the field inside them. */
  public static String[] withComposites(List<String> types) {
    Stream<String> composites = Catalogue.entries().stream()
        .filter(ControlType::isAroundAField)
        .flatMap(entry -> entry.types().stream());
    return Stream.concat(types.stream(), composites)
        .filter(type -> !type.startsWith("html:"))
        .toArray(String[]::new);
  }

  /** A control that no driver knows may still have a text box. */
  public static FieldDriver of(String type) {
    return Objects.requireNonNull(
        BY_TYPE.get(BY_TYPE.containsKey(type) ? type : "sap.m.InputBase"));
  }
}
