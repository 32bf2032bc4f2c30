package io.github.opa4j.support.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * That an app's files must pass through its project's {@code ui5 serve} before a browser can run them.
 *
 * @param config the {@code ui5.yaml}, or the file of its kin, that says how
 * @param isVital whether the app has TypeScript that nothing else has compiled
 */
public record Tooling(Path config, boolean isVital) {
  private static final Pattern COMPILER = Pattern.compile("transpile|typescript|babel|swc|esbuild");
  private static final Pattern NPM_MODULES = Pattern.compile("ui5-tooling-modules");
  private static final List<String> PREFERRED =
      List.of("ui5-mock.yaml", "ui5-local.yaml", "ui5.yaml");
  private static final int MOST_FOLDERS_UP = 4;

  /** Returns nothing for an app whose files can be served as they are, or that has no such project. */
  public static Optional<Tooling> neededBy(Path sources) {
    List<Path> configs = configsOf(sources);
    if (configs.isEmpty()) {
      return Optional.empty();
    }
    List<TypeScriptFile> files = TypeScriptFile.allIn(sources);
    boolean vital = files.stream().anyMatch(file -> !file.isTest() && !file.hasTwin());
    return with(configs, COMPILER, files.isEmpty() ? "transformModulesToUI5" : "")
        .map(config -> new Tooling(config, vital))
        // The project's compiler may have a name that we do not know.
        .or(() -> configs.stream()
            .filter(config -> Components.needsCompilerIn(sources))
            .findFirst()
            .map(config -> new Tooling(config, true)))
        .or(() -> with(configs, NPM_MODULES, "").map(config -> new Tooling(config, false)));
  }

  private static Optional<Path> with(List<Path> configs, Pattern middleware, String text) {
    return configs.stream()
        .filter(config -> Ui5Yaml.hasMiddleware(config, middleware, text))
        .findFirst();
  }

  /** Returns the nearest folder that has a configuration or a package, else that of the sources. */
  public static Path projectOf(Path sources) {
    return upFrom(sources)
        .filter(folder ->
            Files.exists(folder.resolve("package.json")) || !configsIn(folder).isEmpty())
        .findFirst()
        .orElse(sources);
  }

  /** Those for another folder, such as the one that serves {@code dist}, are left out. */
  private static List<Path> configsOf(Path sources) {
    return upFrom(sources)
        .map(folder ->
            configsIn(folder).stream().filter(config -> serves(config, sources)).toList())
        .filter(configs -> !configs.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static boolean serves(Path config, Path sources) {
    try {
      Path webapp = config.resolveSibling(Ui5Yaml.webappPathIn(config).orElse("webapp"));
      return Files.isDirectory(webapp) && Files.isSameFile(webapp, sources);
    } catch (IOException e) {
      return false;
    }
  }

  private static Stream<Path> upFrom(Path folder) {
    return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .limit(MOST_FOLDERS_UP + 1);
  }

  private static List<Path> configsIn(Path folder) {
    // Folders far above an app can be large, and a project with others has this one too.
    if (PREFERRED.stream().map(folder::resolve).noneMatch(Files::isRegularFile)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> nameOf(file).matches("ui5(?!-workspace)([-.].*)?\\.ya?ml"))
          .sorted(Comparator.comparing((Path file) -> -PREFERRED.indexOf(nameOf(file)))
              .thenComparing(Tooling::nameOf))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
