package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.backend.internal.tooling.ProjectServer;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder that is an app's web root. */
public final class AppFolder {
  private final Folder folder;
  private final @Nullable CompiledFiles compiled;

  private AppFolder(Folder folder, @Nullable CompiledFiles compiled) {
    this.folder = folder;
    this.compiled = compiled;
  }

  /** The web root of a project folder, or the folder itself. */
  public static AppFolder at(Path given) {
    return new AppFolder(
        new Folder(AppLayout.of(given, BackendSetupException::new).webRoot()), null);
  }

  /** The same, with its files as its own {@code ui5 serve} makes them. */
  public AppFolder through(ProjectServer server) {
    return new AppFolder(folder, new CompiledFiles(folder, server));
  }

  /** A file that only its {@code ui5 serve} has. */
  public Optional<Asset> added(String path) {
    return compiled == null ? Optional.empty() : compiled.added(path);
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
    return (compiled == null ? folder.file(path) : compiled.source(path)).isPresent();
  }

  Optional<byte[]> read(String path) {
    return (compiled == null ? folder : compiled).read(path);
  }

  Optional<String> text(String path) {
    return read(path).map(TextFiles::decode);
  }
}
