package io.github.opa4j.support.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An ES module on the class path, as a function that {@code link.js} can run. */
public final class JsModule {
  private static final String TOOLBOX = "/io/github/opa4j/agent/toolbox.js";

  private final String path;
  private final Map<String, String> definitions;

  private JsModule(String path, Map<String, String> definitions) {
    this.path = path;
    this.definitions = definitions;
  }

  /**
   * Reads a module and all that it imports, but for {@code "opa4j"}, which each page has.
   *
   * @param name relative to the class's package, or absolute
   */
  public static JsModule read(Class<?> neighbour, String name) {
    String folder = "/" + neighbour.getPackageName().replace('.', '/') + "/";
    String path = resolve(folder.replace("//", "/"), name);
    Map<String, String> definitions = new LinkedHashMap<>();
    define(neighbour, path, new ArrayList<>(), definitions);
    return new JsModule(path, Collections.unmodifiableMap(definitions));
  }

  private static void define(
      Class<?> neighbour, String path, List<String> importers, Map<String, String> definitions) {
    if (importers.contains(path)) {
      throw new IllegalArgumentException("These modules import each other: "
          + String.join(", ", importers.subList(importers.indexOf(path), importers.size())));
    }
    if (definitions.containsKey(path)) {
      return;
    }
    importers.add(path);
    String definition = ModuleSyntax.asFunction(path, source(neighbour, path), imported -> {
      if (imported.equals("opa4j")) {
        return TOOLBOX;
      }
      if (!imported.startsWith(".") && !imported.startsWith("/")) {
        throw new IllegalArgumentException(
            path + " imports \"" + imported + "\", which is neither a path nor \"opa4j\"");
      }
      String other = resolve(path, imported);
      define(neighbour, other, importers, definitions);
      return other;
    });
    importers.remove(path);
    definitions.put(path, definition);
  }

  private static String resolve(String base, String name) {
    if (!name.matches("[\\w./@$+-]+")) {
      throw new IllegalArgumentException(
          "The name of a module has only ASCII letters, digits and ./_-@$+, unlike " + name);
    }
    return URI.create(base).resolve(name).getPath();
  }

  /** Returns the text of a UTF-8 resource, named as for {@link Class#getResource}. */
  public static String source(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalArgumentException(
            "There is no resource " + name + " beside " + neighbour.getName());
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a resource that holds one function expression, ready to be called. */
  public static String function(Class<?> neighbour, String name) {
    return "(" + source(neighbour, name).strip().replaceFirst(";$", "") + ")";
  }

  /** Returns the function that takes a {@linkplain #literalOf literal} of modules and can run them. */
  public static String linker() {
    return function(JsModule.class, "link.js");
  }

  /** Returns the object literal that {@code link.js} takes. */
  public static String literalOf(Collection<Map.Entry<String, String>> definitions) {
    return definitions.stream()
        .map(each -> "\"" + each.getKey() + "\": " + each.getValue())
        .collect(Collectors.joining(",\n", "{", "}"));
  }

  /** Returns an expression that runs it with all its imports, and gives its default export. */
  public String standalone() {
    return linker() + "(" + literalOf(definitions.entrySet()) + ").use(\"" + path + "\").default";
  }

  public String path() {
    return path;
  }

  /** Returns its function and those of all that it imports, by their paths. */
  public Map<String, String> definitions() {
    return definitions;
  }
}
