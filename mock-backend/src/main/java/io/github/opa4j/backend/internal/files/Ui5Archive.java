package io.github.opa4j.backend.internal.files;

import io.github.opa4j.backend.BackendSetupException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** UI5 in a jar or zip, at whatever depth. */
final class Ui5Archive implements FileTree {
  private final ZipFile zip;
  private final String prefix;

  Ui5Archive(Path file) {
    try {
      zip = new ZipFile(file.toFile());
    } catch (IOException e) {
      throw new BackendSetupException(
          "Cannot read UI5 from " + file + ", which is neither a folder nor a jar", e);
    }
    Optional<String> core = zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.equals(Ui5Runtime.CORE) || name.endsWith("/" + Ui5Runtime.CORE))
        .min(Comparator.comparingInt(String::length));
    if (core.isEmpty()) {
      close();
      throw new BackendSetupException(file + " is not UI5: it holds no " + Ui5Runtime.CORE);
    }
    prefix = core.get().substring(0, core.get().length() - Ui5Runtime.CORE.length());
  }

  @Override
  public Optional<byte[]> read(String path) {
    ZipEntry entry = zip.getEntry(prefix + path);
    if (entry == null || entry.isDirectory()) {
      return Optional.empty();
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
