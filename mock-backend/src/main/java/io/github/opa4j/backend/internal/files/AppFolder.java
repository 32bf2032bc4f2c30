package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.BackendSetupException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder that is an app's web root. */
public final class AppFolder {
  private static final Pattern WEBAPP_PATH =
      Pattern.compile("(?m)^[ \\t]+webapp:[ \\t]*[\"']?([^\"'#\\r\\n]+)");

  private final Folder folder;

  private AppFolder(Path root) {
    folder = new Folder(root);
  }

  /** The web root of a project folder, or the folder itself. */
  public static AppFolder at(Path given) {
    if (!Files.isDirectory(given)) {
      throw new BackendSetupException(
          "The app folder " + given + (Files.exists(given) ? " is a file" : " does not exist"));
    }
    Optional<Path> configured = configuredWebapp(given);
    if (configured.isEmpty() && holdsComponent(given)) {
      return new AppFolder(given);
    }
    // A page beside webapp/ is often only a redirect into it, which the component outranks.
    boolean hasPage = Files.exists(given.resolve("index.html"));
    return new AppFolder(Stream.concat(
            configured.stream(),
            Stream.of("webapp", "src/main/webapp", "WebContent", "uimodule/webapp")
                .map(given::resolve))
        .filter(Files::isDirectory)
        .filter(root -> !hasPage || Files.exists(root.resolve("index.html")))
        .findFirst()
        .orElse(given));
  }

  /** The web root, with links resolved. */
  public Path root() {
    return folder.root();
  }

  /** Whether the app has a {@code resources} folder, whose files win over UI5's. */
  public boolean hasOwnResources() {
    return Files.isDirectory(root().resolve("resources/sap"))
        || has("resources/" + Ui5Runtime.CORE)
        || has("resources/sap-ui-custom.js");
  }

  boolean has(String path) {
    return folder.file(path).isPresent();
  }

  Optional<byte[]> read(String path) {
    return folder.read(path);
  }

  Optional<String> text(String path) {
    return read(path).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  private static boolean holdsComponent(Path folder) {
    return Stream.of("Component.js", "Component.ts", "Component-preload.js")
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  private static Optional<Path> configuredWebapp(Path project) {
    return new AppFolder(project)
        .text("ui5.yaml")
        .map(WEBAPP_PATH::matcher)
        .filter(Matcher::find)
        .map(path -> project.resolve(path.group(1).strip()));
  }
}
