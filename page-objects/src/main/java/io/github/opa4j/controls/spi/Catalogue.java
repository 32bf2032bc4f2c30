package io.github.opa4j.controls.spi;

import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The types of control that opa4j and the team know, from all {@link ControlFamily} services. */
public final class Catalogue {
  /** The page knows these from roles and class names, with or without an entry. */
  private static final List<String> BASIC_KINDS = List.of(
      "control",
      "button",
      "link",
      "field",
      "checkbox",
      "text",
      "dialog",
      "table",
      "list",
      "tab",
      "tile");

  private static final List<ControlType<?>> ENTRIES =
      ServiceLoader.load(ControlFamily.class).stream()
          .sorted(Comparator.comparing(
              family -> !family.type().getName().startsWith("io.github.opa4j.controls.")))
          .flatMap(family -> family.get().types().stream())
          .toList();

  private Catalogue() {}

  /** Returns all entries. A team's come last, and so hold against the built-in ones. */
  public static List<ControlType<?>> entries() {
    return ENTRIES;
  }

  /** Returns every word that a control can be called by. */
  public static List<String> kinds() {
    Stream<String> added =
        ENTRIES.stream().flatMap(entry -> entry.kinds().stream()).sorted();
    return Stream.concat(BASIC_KINDS.stream(), added).distinct().toList();
  }

  /** Returns the types that a typed control takes: those of its own entries and of its subclasses'. */
  public static List<String> typesOf(Class<?> javaClass) {
    List<String> types = ENTRIES.stream()
        .filter(entry -> javaClass.isAssignableFrom(entry.javaClass()))
        .flatMap(entry -> entry.types().stream())
        .distinct()
        .toList();
    if (types.isEmpty()) {
      throw new IllegalArgumentException("The catalogue has no entry for " + javaClass.getName()
          + ". Name its family in META-INF/services/" + ControlFamily.class.getName());
    }
    return types;
  }

  /** Matches the controls that a typed control takes. */
  public static Selector selectorOf(Class<?> javaClass) {
    List<String> types = typesOf(javaClass);
    return Selectors.type(types.get(0), types.stream().skip(1).toArray(String[]::new));
  }
}
