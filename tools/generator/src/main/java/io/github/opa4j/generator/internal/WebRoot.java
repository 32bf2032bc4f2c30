package io.github.opa4j.generator.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds an app's web root, given that folder or the project that holds it. */
final class WebRoot {
  private static final Pattern IN_UI5_YAML =
      Pattern.compile("(?m)^[ \\t]+webapp:[ \\t]*[\"']?([^\"'#\\n]+)");

  private WebRoot() {}

  static Path of(Path given) {
    Path folder = given.toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new GeneratorException(
          "The app folder " + folder + (Files.exists(folder) ? " is a file" : " does not exist"));
    }
    Optional<String> configured = SourceText.find(folder.resolve("ui5.yaml"), IN_UI5_YAML);
    if (configured.isEmpty() && Namespaces.isComponent(folder)) {
      return folder;
    }
    return Stream.concat(
            configured.stream(),
            Stream.of("webapp", "src/main/webapp", "WebContent", "uimodule/webapp"))
        .map(path -> folder.resolve(path.strip()).normalize())
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(folder);
  }
}
