package io.github.opa4j.internal.picture;

import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.process.Moves;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The file with how something should look.
 *
 * @param variant the browser, system, device and theme
 */
record Baseline(Path folder, String variant, String name) {
  private static final String PNG = ".png";

  Path file() {
    return folder.resolve(variant).resolve(name + PNG).toAbsolutePath().normalize();
  }

  boolean exists() {
    return Files.isRegularFile(file());
  }

  Pixels read() throws IOException {
    return Pixels.fromPng(Files.readAllBytes(file()));
  }

  /** Another worker may be reading it. */
  void write(Pixels pixels) {
    Path unfinished = file().resolveSibling(UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(unfinished.getParent());
      Files.write(unfinished, pixels.toPng());
      Moves.replace(unfinished, file());
    } catch (IOException e) {
      throw new Unmet(trouble("baselineUnwritable", e.toString()));
    }
  }

  Problem trouble(String kind, String text) {
    return Problem.of(kind, Map.of("file", file().toString(), "text", text));
  }

  Problem missing() {
    List<String> siblings = namesIn(file().resolveSibling("")).stream()
        .filter(each -> each.endsWith(PNG))
        .map(each -> each.substring(0, each.length() - PNG.length()))
        .toList();
    return Problem.of(
        "noBaseline",
        Map.of(
            "file",
            file().toString(),
            "variants",
            namesIn(folder).stream()
                .filter(other -> new Baseline(folder, other, name).exists())
                .toList(),
            "near",
            Words.near(name.substring(name.lastIndexOf('/') + 1), siblings)));
  }

  private static List<String> namesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    } catch (IOException none) {
      return List.of();
    }
  }
}
