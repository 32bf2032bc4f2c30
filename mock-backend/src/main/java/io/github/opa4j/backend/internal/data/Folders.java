package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks into folders the same way on every file system. */
public final class Folders {
  private Folders() {}

  /** The entries that are not hidden, sorted; none if it is not a folder. */
  public static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !name(entry).startsWith(".")).sorted().toList();
    } catch (IOException e) {
      throw new BackendSetupException("Cannot read the folder " + folder + ": " + e, e);
    }
  }

  /** Follows a relative path. Where no entry has a name exactly, its case does not count. */
  public static Optional<Path> find(Path folder, String path) {
    Optional<Path> at = Optional.of(folder);
    for (String name : path.split("[/\\\\]", -1)) {
      if (name.equals("..")) {
        at = at.map(Path::getParent);
      } else if (!name.isEmpty() && !name.equals(".")) {
        at = at.flatMap(parent -> child(parent, name));
      }
    }
    return at;
  }

  /** Whether a file is inside a folder once links are followed. */
  public static boolean contains(Path folder, Path file) {
    try {
      return file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static Optional<Path> child(Path folder, String name) {
    return list(folder).stream()
        .filter(entry -> name(entry).equalsIgnoreCase(name))
        .min(Comparator.comparing(entry -> !name(entry).equals(name)));
  }
}
