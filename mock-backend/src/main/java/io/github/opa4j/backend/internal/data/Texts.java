package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads an app's files, or says why it cannot. */
public final class Texts {
  private Texts() {}

  /** A file's content. */
  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BackendSetupException("Cannot read " + file + ": " + e, e);
    }
  }

  /** A file's text. */
  public static String read(Path file) {
    return TextFiles.decode(bytes(file));
  }
}
