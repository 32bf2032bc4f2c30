package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.text.PathText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** A folder that no path leads out of, be it by dots or by links. */
final class Folder implements FileTree {
  /** Parent references, and hidden files such as .env and .git but for UI5's own. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("(^|[/\\\\])\\.(?!(library|theming|theme|well-known)(/|$))");

  private final Path root;

  Folder(Path root) {
    try {
      this.root = root.toRealPath();
    } catch (IOException e) {
      throw new BackendSetupException("Cannot read the folder " + root, e);
    }
  }

  Path root() {
    return root;
  }

  static boolean isForbidden(String path) {
    return FORBIDDEN.matcher(path).find();
  }

  Optional<Path> file(String path) {
    try {
      Path file = root.resolve(path);
      if (isForbidden(path) || !file.startsWith(root) || !Files.isRegularFile(file)) {
        return Optional.empty();
      }
      // Windows has a second name for a hidden file, such as ENV~1.
      if (path.contains("~")
          && FORBIDDEN
              .matcher(PathText.from(root, file.toRealPath(LinkOption.NOFOLLOW_LINKS)))
              .find()) {
        return Optional.empty();
      }
      return Optional.of(file.toRealPath()).filter(real -> real.startsWith(root));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<byte[]> read(String path) {
    return file(path).map(Folder::bytes);
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
