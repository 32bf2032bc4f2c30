package io.github.opa4j.support.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Moves files that another process may have open, such as a viewer or a virus scanner. */
public final class Moves {
  private Moves() {}

  /** Replaces a file at once. Where Windows refuses that, or between disks, it is written over. */
  public static Path replace(Path from, Path to) throws IOException {
    try {
      return Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException refused) {
      if (!Files.isRegularFile(from)) {
        throw refused;
      }
      try (OutputStream out = Files.newOutputStream(to)) {
        Files.copy(from, out);
      }
      from.toFile().delete();
      return to;
    }
  }
}
