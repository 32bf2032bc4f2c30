package io.github.opa4j.generator;

import io.github.opa4j.support.app.Components;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads the namespace of the component in a folder. */
final class Namespaces {
  private Namespaces() {}

  /**
   * Returns "" unless the manifest confirms what the component says. Either alone can be a leftover
   * or a placeholder, and a wrong namespace would find no view, whereas none still finds it.
   */
  static String of(Path folder) {
    String confirmed = SourceText.readIfPresent(folder.resolve(Components.MANIFEST));
    return Components.SOURCES.stream()
        .flatMap(name -> Components.nameIn(SourceText.readIfPresent(folder.resolve(name))).stream())
        .filter(name -> Pattern.compile("\"id\"\\s*:\\s*\"" + Pattern.quote(name) + '"')
            .matcher(confirmed)
            .find())
        .findFirst()
        .orElse("");
  }
}
