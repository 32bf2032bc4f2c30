package io.github.opa4j.features.internal.record;

import io.github.opa4j.Control;
import io.github.opa4j.controls.spi.Catalogue;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.features.internal.steps.Phrase;
import io.github.opa4j.support.text.JavaText;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns the words for a control or row into Java, on a generated page object where there is one. */
final class JavaTargets {
  private final List<PageMethod> methods;

  /** The classes of the pages in use, by their simple names. */
  private final Map<String, String> pages = new LinkedHashMap<>();

  JavaTargets(List<PageMethod> methods) {
    this.methods = methods;
  }

  /** Returns an expression of a typed control's class, or of {@code Control} or {@code Row}. */
  String as(String type, List<Phrase> chain, Map<String, String> views) {
    Phrase phrase = chain.get(0);
    List<Phrase> places = chain.subList(1, chain.size());
    if (phrase.isRow()) {
      String table = places.isEmpty() || places.get(0).noun().matches("view|component")
          ? find("kind(\"table\")", places, views) + ".asType(Table::new)"
          : as("Table", places, views);
      return table + row(phrase) + (type.equals("Row") ? "" : ".control()" + cast(type));
    }
    Optional<PageMethod> method = methodFor(phrase, places, views);
    if (method.isEmpty()) {
      return find(selector(phrase), places, views) + cast(type);
    }
    String call = variable(method.get().pageClass()) + "." + method.get().name() + "()";
    Class<?> returned = classNamed(method.get().type()).orElseThrow();
    if (classNamed(type).filter(wanted -> wanted.isAssignableFrom(returned)).isPresent()) {
      return call;
    }
    return call + (returned == Control.class ? "" : ".control()") + cast(type);
  }

  /** Returns a {@code Control} for a selector in these places. */
  String find(String selector, List<Phrase> places, Map<String, String> views) {
    if (places.isEmpty()) {
      return "opa.find(" + selector + ")";
    }
    Phrase place = places.get(0);
    if (place.noun().matches("view|component")) {
      String narrowed = selector + (place.noun().equals("view") ? ".inView(" : ".inComponent(")
          + JavaText.literal(place.name().orElseThrow()) + ")";
      return find(narrowed, places.subList(1, places.size()), views);
    }
    return as(place.isRow() ? "Row" : "Control", places, views) + ".find(" + selector + ")";
  }

  private static String cast(String type) {
    return type.equals("Control") ? "" : ".asType(" + type + "::new)";
  }

  private static String selector(Phrase phrase) {
    String kind = "kind(" + JavaText.literal(phrase.kind()) + ")";
    return phrase
            .name()
            .map(name -> "name(" + JavaArguments.expression(name) + ").and(" + kind + ")")
            .orElse(kind)
        + phrase.position().map(at -> ".nth(" + at + ")").orElse("");
  }

  private static String row(Phrase phrase) {
    if (phrase.position().isPresent()) {
      return ".rowAt(" + phrase.position().get() + ")";
    }
    return ".row("
        + phrase.name().map(JavaArguments::expression).orElseGet(() -> map(phrase.cells())) + ")";
  }

  static String map(Map<String, String> cells) {
    boolean isShort = cells.size() <= 10;
    return cells.entrySet().stream()
        .map(cell -> JavaArguments.expression(cell.getKey()) + ", "
            + JavaArguments.expression(cell.getValue()))
        .map(pair -> isShort ? pair : "Map.entry(" + pair + ")")
        .collect(Collectors.joining(", ", isShort ? "Map.of(" : "Map.ofEntries(", ")"));
  }

  /** A fragment's page looks everywhere, so it suits only an ID that needs no place. */
  private Optional<PageMethod> methodFor(
      Phrase phrase, List<Phrase> places, Map<String, String> views) {
    String id = phrase.name().orElse("");
    String view = views.get(id);
    if (view == null || phrase.position().isPresent() || places.stream().anyMatch(Phrase::isRow)) {
      return Optional.empty();
    }
    List<PageMethod> named = methods.stream()
        .filter(method -> method.id().equals(id) && classNamed(method.type()).isPresent())
        .filter(method -> method
            .pageClass()
            .equals(pages.getOrDefault(simpleName(method.pageClass()), method.pageClass())))
        .toList();
    List<PageMethod> inFragments =
        named.stream().filter(method -> method.view().isEmpty()).toList();
    return named.stream()
        .filter(method -> !method.view().isEmpty() && ("." + view).endsWith("." + method.view()))
        .findFirst()
        .or(() -> inFragments.stream()
            .findFirst()
            .filter(only -> places.isEmpty() && inFragments.size() == 1));
  }

  private static Optional<Class<?>> classNamed(String simpleName) {
    return Catalogue.entries().stream()
        .<Class<?>>map(ControlType::javaClass)
        .filter(type -> type.getSimpleName().equals(simpleName))
        .findFirst();
  }

  private static String simpleName(String pageClass) {
    return pageClass.substring(pageClass.lastIndexOf('.') + 1);
  }

  private String variable(String pageClass) {
    String name = simpleName(pageClass);
    pages.put(name, pageClass);
    return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
  }

  Collection<String> pageClasses() {
    return List.copyOf(pages.values());
  }

  /** Returns a line for each page in use. */
  String declarations() {
    return pageClasses().stream()
        .map(page -> "%s %s = new %1$s(opa);\n".formatted(simpleName(page), variable(page)))
        .collect(Collectors.joining());
  }
}
