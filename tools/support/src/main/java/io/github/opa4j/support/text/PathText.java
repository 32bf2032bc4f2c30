package io.github.opa4j.support.text;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;

/** Writes paths with slashes, which every system, shell and settings file takes as they are. */
public final class PathText {
  private PathText() {}

  public static String of(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Returns the way from a folder to a file. To another drive there is none, so that is absolute. */
  public static String from(Path folder, Path file) {
    return of(Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file);
  }

  /** Shortens a path that lies below the working directory. */
  public static String shown(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return of(file.startsWith(here) ? here.relativize(file) : file);
  }
}
