package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * A project's configuration, less what a test must not depend on: the download of UI5, other
 * servers, and pages that reload by themselves.
 *
 * @param framework the name and version of the UI5 that the file asks for
 * @param leftOut the names of the middleware that is taken out
 */
record ServeConfig(Path file, String yaml, Optional<String> framework, List<String> leftOut) {
  private static final Pattern UNWANTED = Pattern.compile("(?i)proxy|reload|mockserver|approuter"
      + "|destination|onelogin|serveframework|preview|code-coverage|ui5-middleware-cap$");
  private static final List<String> PLACES = List.of("afterMiddleware", "beforeMiddleware");

  static ServeConfig of(Path file) {
    List<Object> documents = documentsIn(file);
    Map<Object, Object> project = documents.stream()
        .map(ServeConfig::map)
        .filter(document -> "project".equals(document.getOrDefault("kind", "project")))
        .findFirst()
        .orElseGet(HashMap::new);
    Map<Object, Object> framework = map(project.remove("framework"));
    Map<Object, Object> server = map(project.get("server"));
    List<String> leftOut = new ArrayList<>();
    if (server.get("customMiddleware") instanceof List<?> all) {
      List<Map<Object, Object>> kept = wanted(all, leftOut);
      kept.forEach(middleware -> adjust(middleware, !framework.isEmpty()));
      server.put("customMiddleware", kept);
    }
    DumpSettings style = DumpSettings.builder().setSchema(new CoreSchema()).build();
    return new ServeConfig(
        file,
        new Dump(style).dumpAllToString(documents.iterator()),
        Optional.ofNullable(framework.get("name"))
            .map(name -> (name + " " + framework.getOrDefault("version", "")).strip()),
        leftOut.stream().distinct().toList());
  }

  private static List<Object> documentsIn(Path file) {
    LoadSettings settings = LoadSettings.builder()
        .setSchema(new CoreSchema())
        .setLabel(String.valueOf(file.getFileName()))
        .build();
    try {
      List<Object> documents = new ArrayList<>();
      new Load(settings).loadAllFromString(TextFiles.read(file)).forEach(documents::add);
      documents.removeIf(document -> !(document instanceof Map));
      return documents;
    } catch (IOException | YamlEngineException e) {
      throw new BackendSetupException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** One that has its place next to an unwanted one takes over that one's place. */
  private static List<Map<Object, Object>> wanted(List<?> all, List<String> leftOut) {
    Map<Object, Map<Object, Object>> gone = new HashMap<>();
    List<Map<Object, Object>> kept = new ArrayList<>();
    for (Object entry : all) {
      Map<Object, Object> middleware = map(entry);
      PLACES.stream()
          .flatMap(place -> Optional.ofNullable(gone.get(middleware.get(place))).stream())
          .findFirst()
          .ifPresent(neighbour -> {
            PLACES.forEach(middleware::remove);
            PLACES.stream()
                .filter(neighbour::containsKey)
                .forEach(place -> middleware.put(place, neighbour.get(place)));
          });
      String name = String.valueOf(middleware.get("name"));
      if (UNWANTED.matcher(name).find()) {
        gone.putIfAbsent(name, middleware);
        leftOut.add(name);
      } else {
        kept.add(middleware);
      }
    }
    return kept;
  }

  private static void adjust(Map<Object, Object> middleware, boolean hadFramework) {
    Object name = middleware.get("name");
    if ("ui5-tooling-transpile-middleware".equals(name)) {
      // The generator would keep a core busy, and write into the app's sources.
      child(middleware, "configuration").put("generateTsInterfaces", false);
    } else if ("ui5-tooling-modules-middleware".equals(name) && hadFramework) {
      // Without a version of UI5, it would not turn web components into controls.
      child(child(child(middleware, "configuration"), "pluginOptions"), "webcomponents")
          .putIfAbsent("force", true);
    }
  }

  /** A copy, because an alias may share the original with a build task. */
  private static Map<Object, Object> child(Map<Object, Object> parent, String key) {
    Map<Object, Object> child = new LinkedHashMap<>(map(parent.get(key)));
    parent.put(key, child);
    return child;
  }

  @SuppressWarnings("unchecked") // The parser's maps take any object.
  private static Map<Object, Object> map(@Nullable Object value) {
    return value instanceof Map ? (Map<Object, Object>) value : new LinkedHashMap<>();
  }

  /** Says how the server differs from the one that the user knows. */
  String differences() {
    return " with " + file.getFileName()
        + (leftOut.isEmpty() ? "." : ", but without " + String.join(", ", leftOut) + ".")
        + framework
            .map(name -> " Its " + name + " is not downloaded: UI5 is opa4j's, or that of opa.ui5.")
            .orElse("");
  }
}
