package io.github.opa4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What has been released. A release adds to these files, and nothing is ever taken from them. */
final class Released {
  static final Path FOLDER = Path.of("src/test/resources/released");

  private Released() {}

  static List<String> lines(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}
