package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.internal.server.Asset;
import io.github.opa4j.backend.internal.tooling.Answer;
import io.github.opa4j.backend.internal.tooling.ProjectServer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An app's folder as its own {@code ui5 serve} makes it: compiled, and with what its packages add. */
final class CompiledFiles implements FileTree {
  /** A file, but not one of those that belong to the version of UI5. */
  private static final Pattern ADDED = Pattern.compile("(?!.*resources/sap-ui-).*\\.\\w+");

  private final Folder folder;
  private final ProjectServer server;

  CompiledFiles(Folder folder, ProjectServer server) {
    this.folder = folder;
    this.server = server;
  }

  /** Returns the file at a path, or the TypeScript that it is made of. */
  Optional<Path> source(String path) {
    return Stream.of(path, path.replaceFirst("\\.js$", ".ts"), path.replaceFirst("\\.js$", ".tsx"))
        .distinct()
        .flatMap(each -> folder.file(each).stream())
        .findFirst();
  }

  /** Throws what the user must mend, if the server has an error for the file. */
  @Override
  public Optional<byte[]> read(String path) {
    if (source(path).isEmpty()) {
      return Optional.empty();
    }
    return server
        .pathOf(folder.root().resolve(path))
        .flatMap(server::read)
        .or(() -> folder.read(path));
  }

  /** Returns a file that is in no folder of the app, such as an npm module or a library. */
  Optional<Asset> added(String path) {
    if (!ADDED.matcher(path).matches() || Folder.isForbidden(path)) {
      return Optional.empty();
    }
    Answer answer = server.get(path);
    if (answer.status() >= 500) {
      return Optional.of(
          Asset.uncached(answer.status(), "text/plain;charset=utf-8", answer.text()));
    }
    return answer.status() == 200
        ? Optional.of(MediaTypes.asset(path, answer.body()))
        : Optional.empty();
  }
}
