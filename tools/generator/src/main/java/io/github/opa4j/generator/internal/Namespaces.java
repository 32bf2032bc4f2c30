package io.github.opa4j.generator.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the namespace of the component in a folder. */
final class Namespaces {
  private static final List<String> COMPONENT_FILES = List.of("Component.js", "Component.ts");
  private static final Pattern EXTENDED =
      Pattern.compile("\\.extend\\(\\s*[\"'`]([\\w.$-]+)\\.Component[\"'`]");
  private static final Pattern ANNOTATED = Pattern.compile("@namespace\\s+([\\w.$-]+)");

  private Namespaces() {}

  static boolean isComponent(Path folder) {
    return COMPONENT_FILES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }

  /**
   * Returns "" unless the manifest confirms what the component says. Either alone can be a leftover
   * or a placeholder, and a wrong namespace would find no view, whereas none still finds it.
   */
  static String of(Path folder) {
    Path manifest = folder.resolve("manifest.json");
    String confirmed = Files.isRegularFile(manifest) ? SourceText.read(manifest) : "";
    return COMPONENT_FILES.stream()
        .map(folder::resolve)
        .flatMap(file ->
            SourceText.find(file, EXTENDED).or(() -> SourceText.find(file, ANNOTATED)).stream())
        .filter(name -> Pattern.compile("\"id\"\\s*:\\s*\"" + Pattern.quote(name) + '"')
            .matcher(confirmed)
            .find())
        .findFirst()
        .orElse("");
  }
}
