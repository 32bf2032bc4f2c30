package io.github.opa4j.backend.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.backend.internal.data.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of a capture. They are written together at its end, and not at all if one is in the way. */
final class Output {
  static final String DATA_FOLDER = "mockdata";

  private final Path folder;
  private final boolean overwrite;
  private final Credentials credentials;
  private final Map<Path, String> files = new LinkedHashMap<>();

  Output(Path folder, boolean overwrite, Credentials credentials) {
    this.folder = folder;
    this.overwrite = overwrite;
    this.credentials = credentials;
    if (Files.isRegularFile(folder)) {
      throw new BackendSetupException(folder + " is a file, not a folder");
    }
    requireFree(folder.resolve("metadata.xml"));
  }

  /** A name from the service, made harmless. */
  static String fileName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_-]|^$", "_");
  }

  void add(String path, String text) {
    requireFree(folder.resolve(path));
    files.put(folder.resolve(path), credentials.hideInFile(text));
  }

  /** Writes the files. Returns a sentence for each older one among the data, which is served as well. */
  List<String> write() {
    try {
      for (Map.Entry<Path, String> file : files.entrySet()) {
        Files.createDirectories(file.getKey().toAbsolutePath().getParent());
        Files.write(file.getKey(), file.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new BackendSetupException("Cannot write into " + folder + ": " + e, e);
    }
    return Folders.list(folder.resolve(DATA_FOLDER)).stream()
        .filter(file -> !files.containsKey(file))
        .map(file -> file + " is not from this capture, and stays as it was")
        .toList();
  }

  private void requireFree(Path file) {
    if (!overwrite && Files.exists(file)) {
      throw new BackendSetupException(
          file
              + " exists, so nothing was written. Name another folder, or allow overwriting with --force");
    }
  }
}
