package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The folder that is an app's web root. */
public final class AppFolder {
  private final Folder folder;

  private AppFolder(Path root) {
    folder = new Folder(root);
  }

  /** The web root of a project folder, or the folder itself. */
  public static AppFolder at(Path given) {
    return new AppFolder(AppLayout.of(given, BackendSetupException::new).webRoot());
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
    return read(path).map(TextFiles::decode);
  }
}
