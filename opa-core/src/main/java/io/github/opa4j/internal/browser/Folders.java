package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.process.Os;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Temporary folders of browsers. */
final class Folders {
  /** Chromium puts a socket two levels below the folder, and a socket's path has 104 bytes at most. */
  private static final int LONGEST_PARENT = 20;

  private static final Path SHORT_PARENT = Path.of("/tmp");

  private Folders() {}

  static Path create() {
    try {
      Path usual = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
      boolean tooLong = !Os.isWindows()
          && usual.toString().length() > LONGEST_PARENT
          && Files.isWritable(SHORT_PARENT);
      return Files.createTempDirectory(tooLong ? SHORT_PARENT : usual, "opa4j-browser");
    } catch (IOException e) {
      throw notCreated(e);
    }
  }

  static Path createIn(Path parent, String name) {
    try {
      return Files.createDirectory(parent.resolve(name));
    } catch (IOException e) {
      throw notCreated(e);
    }
  }

  private static SetupException notCreated(IOException e) {
    return new SetupException("Could not create a temporary folder for the browser: " + e, e);
  }

  /** Deletes what it can. A process that is still ending may hold on to a file. */
  static void delete(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    path.toFile().delete();
  }
}
