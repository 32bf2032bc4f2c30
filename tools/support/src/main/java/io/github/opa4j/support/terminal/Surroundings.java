package io.github.opa4j.support.terminal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells whether a person can be at this process. */
public final class Surroundings {
  /** Most servers set the first. Jenkins, Azure, TeamCity, Bamboo, CodeBuild and GoCD set others. */
  private static final List<String> CI_VARIABLES = List.of(
      "CI",
      "CONTINUOUS_INTEGRATION",
      "GITHUB_ACTIONS",
      "GITLAB_CI",
      "BUILD_NUMBER",
      "TF_BUILD",
      "TEAMCITY_VERSION",
      "bamboo_buildKey",
      "CODEBUILD_BUILD_ID",
      "GO_PIPELINE_NAME");

  private Surroundings() {}

  /** Returns the variable that shows this to be a CI server. {@code CI=false} overrules all. */
  public static Optional<String> signOfCi(Map<String, String> environment) {
    return environment.getOrDefault("CI", "").matches("(?i)false|0")
        ? Optional.empty()
        : CI_VARIABLES.stream()
            .filter(name -> !environment.getOrDefault(name, "").isEmpty())
            .findFirst();
  }

  /** Says whether a browser could show a window. */
  public static boolean hasDisplay(Map<String, String> environment) {
    return System.getProperty("os.name").matches("(Mac|Windows).*")
        || !environment.getOrDefault("DISPLAY", "").isEmpty()
        || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  /** Says whether keys in a terminal go to this process. A job in the background is stopped if it reads them. */
  public static boolean isInForeground() {
    try {
      Path status = Path.of("/proc/self/stat");
      if (Files.exists(status)) {
        String text = Files.readString(status, StandardCharsets.ISO_8859_1);
        // After the name: state, parent, group, session, terminal, and the terminal's group.
        String[] fields = text.substring(text.lastIndexOf(')') + 2).split(" ", -1);
        return fields[2].equals(fields[5]);
      }
      Process ps = new ProcessBuilder(
              "ps", "-o", "stat=", "-p", "" + ProcessHandle.current().pid())
          .start();
      return new String(ps.getInputStream().readAllBytes(), StandardCharsets.UTF_8).contains("+");
    } catch (IOException noUnix) {
      return false;
    }
  }
}
