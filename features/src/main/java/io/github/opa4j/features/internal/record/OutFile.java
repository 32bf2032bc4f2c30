package io.github.opa4j.features.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/** The file of a recording. It is whole after each step, and nothing that others have written is lost. */
final class OutFile {
  private final Consumer<String> console;
  private Path path;
  private byte[] known;

  OutFile(Path path, Consumer<String> console) {
    this.path = path;
    this.console = console;
    if (Files.isDirectory(path)) {
      throw new SetupException(path + " is a folder. Name a file that ends in .feature or .java.");
    }
    known = bytesIn(path);
  }

  Path path() {
    return path;
  }

  /** Returns what it holds, which is nothing if it does not exist. */
  String text() {
    return TextFiles.decode(known);
  }

  void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (Arrays.equals(bytes, known)) {
      return;
    }
    if (!Arrays.equals(bytesIn(path), known)) {
      Path changed = path;
      while (Files.exists(path)) {
        path = path.resolveSibling(path.getFileName() + ".recorded");
      }
      console.accept(changed + " has been changed meanwhile, so the recording goes on in " + path);
    }
    save(path, bytes);
    known = bytes;
  }

  /** Keeps a file that was uploaded where its step will look for it. */
  void putBeside(String name, byte[] content) {
    Path copy;
    try {
      copy = path.resolveSibling(Path.of(name).getFileName());
    } catch (InvalidPathException e) {
      console.accept("Put a copy of " + name + " beside " + path);
      return;
    }
    if (!Files.exists(copy)) {
      save(copy, content);
      console.accept("Saved a copy of the uploaded file as " + copy);
    }
  }

  private static void save(Path file, byte[] bytes) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new SetupException("Cannot write " + file + ": " + e, e);
    }
  }

  private static byte[] bytesIn(Path file) {
    try {
      return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      throw new SetupException("Cannot read " + file + ": " + e, e);
    }
  }
}
