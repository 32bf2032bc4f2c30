package io.github.opa4j.support.app;

import io.github.opa4j.support.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where and how a project's npm packages are installed.
 *
 * @param folder the project's own, or the top of the workspace that it belongs to
 */
public record NpmProject(Path folder, Installer installer) {

  /** A package manager, known by its lock file. */
  public enum Installer {
    NPM("package-lock.json", "npm ci"),
    SHRINKWRAP("npm-shrinkwrap.json", "npm ci"),
    PNPM("pnpm-lock.yaml", "pnpm install"),
    YARN("yarn.lock", "yarn install"),
    UNLOCKED("package.json", "npm install");

    private final String file;
    private final String command;

    Installer(String file, String command) {
      this.file = file;
      this.command = command;
    }

    public String command() {
      return command;
    }

    /** Says whether Node brings it along. */
    public boolean isNpm() {
      return command.startsWith("npm ");
    }
  }

  /** Takes the absolute path of a project's folder. */
  public static NpmProject of(Path project) {
    Path own = upFrom(project)
        .filter(folder -> Files.exists(folder.resolve("package.json")))
        .findFirst()
        .orElse(project);
    NpmProject alone = in(own);
    return alone.installer != Installer.UNLOCKED
        ? alone
        : upFrom(own)
            .filter(NpmProject::isWorkspace)
            .findFirst()
            .map(NpmProject::in)
            .orElse(alone);
  }

  /** Finds an installed package as Node does: in the nearest {@code node_modules} that has it. */
  public static Optional<Path> installed(String name, Path project) {
    return upFrom(project)
        .map(folder -> folder.resolve("node_modules").resolve(name))
        .filter(Files::isDirectory)
        .findFirst();
  }

  /** Says whether a folder's {@code package.json} has a key, be it a member or a dependency. */
  public static boolean names(String key, Path folder) {
    try {
      return TextFiles.read(folder.resolve("package.json")).contains('"' + key + '"');
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isWorkspace(Path folder) {
    return names("workspaces", folder) || Files.exists(folder.resolve("pnpm-workspace.yaml"));
  }

  private static NpmProject in(Path folder) {
    return new NpmProject(
        folder,
        Arrays.stream(Installer.values())
            .filter(each -> Files.exists(folder.resolve(each.file)))
            .findFirst()
            .orElse(Installer.UNLOCKED));
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent);
  }
}
