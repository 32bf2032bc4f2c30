package io.github.opa4j.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The scripts that let a new project build where Maven is not installed. */
final class MavenWrapper {
  static final List<String> PATHS =
      List.of("mvnw", "mvnw.cmd", ".mvn/wrapper/maven-wrapper.properties");

  private MavenWrapper() {}

  /** Returns their texts by their paths, or nothing if the folder has a wrapper of its own. */
  static Map<String, String> filesFor(Path project) {
    if (Files.exists(project.resolve("mvnw"), LinkOption.NOFOLLOW_LINKS)) {
      return Map.of();
    }
    return PATHS.stream()
        .collect(Collectors.toMap(
            path -> path, path -> Resources.text("init/wrapper/" + Path.of(path).getFileName())));
  }

  /** Where a file system has no such flag, {@code sh mvnw} still works. */
  static void makeRunnable(Path project, Set<String> written) {
    if (written.contains("mvnw")) {
      boolean unused = project.resolve("mvnw").toFile().setExecutable(true, false);
    }
  }
}
