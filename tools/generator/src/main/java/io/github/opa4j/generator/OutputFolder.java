package io.github.opa4j.generator;

import io.github.opa4j.support.text.JavaText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A source folder, in which only the files generated for one package are ever changed. */
final class OutputFolder {
  private final Path folder;
  private final Path packageFolder;
  private final String mark;

  OutputFolder(Path folder, String packageName) {
    this.folder = folder.toAbsolutePath().normalize();
    this.packageFolder = this.folder.resolve(packageName.replace('.', '/'));
    this.mark = JavaText.GENERATED + packageName + ". Edits will be lost.\n";
  }

  void update(List<Page> pages) {
    Map<Path, String> sources = new TreeMap<>();
    pages.forEach(page -> sources.put(page.name().fileIn(folder), mark + PageSource.of(page)));
    for (Path file : sources.keySet()) {
      if (Files.exists(file) && !isGenerated(file)) {
        throw new GeneratorException(
            file + " would be overwritten, but was not generated for this package. Move it away.");
      }
    }
    try {
      removeAllBut(sources.keySet());
      for (Map.Entry<Path, String> source : sources.entrySet()) {
        write(source.getKey(), source.getValue());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new GeneratorException("Cannot write to " + folder + ": " + e, e);
    }
  }

  private void removeAllBut(Set<Path> current) throws IOException {
    if (!Files.isDirectory(packageFolder)) {
      return;
    }
    try (Stream<Path> files = Files.walk(packageFolder)) {
      for (Path file : files.toList()) {
        if (!current.contains(file) && isGenerated(file)) {
          Files.delete(file);
        }
      }
    }
  }

  private boolean isGenerated(Path file) {
    return file.toString().endsWith(".java")
        && Files.isRegularFile(file)
        && SourceText.read(file).startsWith(mark);
  }

  /** An unchanged file keeps its time, so that the compiler has nothing to do. */
  private static void write(Path file, String source) throws IOException {
    if (!Files.exists(file) || !SourceText.read(file).equals(source)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, source);
    }
  }
}
