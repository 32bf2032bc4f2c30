package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.app.TypeScriptFile;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** JavaScript files that lie beside TypeScript of the same name, and are served in its place. */
final class Twins {
  /** A checkout writes both at almost the same time, in either order. */
  private static final Duration SAME_TIME = Duration.ofSeconds(2);

  private final ToolingOptions options;
  private String lastWarning = "";

  Twins(ToolingOptions options) {
    this.options = options;
  }

  /**
   * Warns of those that are served. With {@code opa.strict}, refuses one that is older than its source.
   *
   * @param server the address of the files' folder, if a server has them
   */
  void check(List<TypeScriptFile> files, Optional<URI> server) {
    List<TypeScriptFile> served = files.stream()
        .filter(TypeScriptFile::hasTwin)
        .filter(file -> server.map(at -> passesOn(at, file)).orElse(true))
        .toList();
    List<TypeScriptFile> stale = served.stream().filter(Twins::isStale).toList();
    if (!stale.isEmpty()) {
      String message = named(stale) + " is served in place of the newer "
          + stale.get(0).file().getFileName()
          + ". Compile the app again, or delete the .js and let "
          + (server.isPresent() ? "the development server" : "ui5-tooling-transpile")
          + " compile it.";
      if (options.isStrict()) {
        throw new BackendSetupException(message);
      }
      warn(message + " With opa.strict, this stops the run.");
    } else if (!served.isEmpty()) {
      warn(named(served) + " is served as it is, and " + served.get(0).file().getFileName()
          + " beside it is not compiled. Compile the app before each run.");
    }
  }

  private void warn(String message) {
    if (!message.equals(lastWarning)) {
      lastWarning = message;
      Notices.log(Level.WARNING, message);
    }
  }

  private static String named(List<TypeScriptFile> files) {
    return files.get(0).twin()
        + (files.size() == 1 ? "" : ", like " + Words.count(files.size() - 1, "other file") + ",");
  }

  private static boolean isStale(TypeScriptFile file) {
    return file.twin().toFile().lastModified() < file.saved().minus(SAME_TIME).toEpochMilli();
  }

  private boolean passesOn(URI server, TypeScriptFile file) {
    try {
      return Arrays.equals(
          Answer.to(server, file.script(), options.startTimeout()).body(),
          Files.readAllBytes(file.twin()));
    } catch (IOException e) {
      // What cannot be had is not served.
      return false;
    }
  }
}
