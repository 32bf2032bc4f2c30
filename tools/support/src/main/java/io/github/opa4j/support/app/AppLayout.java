package io.github.opa4j.support.app;

import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where an app's files are.
 *
 * @param webRoot the folder that is served
 * @param sources the folder of the component and its views. It is the web root, or else lies in
 *     it, when the app's only start page is beside {@code webapp}.
 */
public record AppLayout(Path webRoot, Path sources) {
  private static final List<String> USUAL =
      List.of("webapp", "src/main/webapp", "WebContent", "uimodule/webapp");

  /**
   * Looks at a web root, or at the project that holds it.
   *
   * @param refusal makes the caller's own exception of a message
   */
  public static AppLayout of(Path given, Function<String, RuntimeException> refusal) {
    if (!Files.isDirectory(given)) {
      throw refusal.apply(
          "The app folder " + given + (Files.exists(given) ? " is a file" : " does not exist"));
    }
    Optional<String> configured = Ui5Yaml.webappPath(given);
    if (configured.isEmpty() && Components.hasSourceIn(given)) {
      return new AppLayout(given, given);
    }
    List<Path> candidates = Stream.concat(configured.stream(), USUAL.stream())
        .map(path -> given.resolve(path).normalize())
        .filter(Files::isDirectory)
        .toList();
    boolean isBuilt = configured.isEmpty() && Files.exists(given.resolve(Components.BUNDLE));
    // A page beside webapp/ is often only a redirect to the one in it.
    return candidates.stream()
        .filter(folder -> !isBuilt && (hasPage(folder) || !hasPage(given)))
        .findFirst()
        .map(root -> new AppLayout(root, root))
        .orElseGet(() -> new AppLayout(given, candidates.isEmpty() ? given : candidates.get(0)));
  }

  /** Returns a folder below the working directory, else one on the class path. */
  public static Path locate(String name, ClassLoader loader) {
    Path path = Path.of(name);
    URL resource = loader.getResource(name);
    return Files.exists(path) || resource == null || !resource.getProtocol().equals("file")
        ? path
        : Path.of(URI.create(resource.toString()));
  }

  private static boolean hasPage(Path folder) {
    return Files.exists(folder.resolve("index.html"));
  }
}
