package io.github.opa4j.internal.browser;

import io.github.bonigarcia.wdm.WebDriverManager;
import io.github.opa4j.SetupException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A browser and its driver on this machine. */
public record Installation(Path binary, Path driver) {

  /** Looks at the settings, then at what is installed, and only then downloads a driver. */
  public static Installation find(BrowserSpec spec) {
    return find(spec, System.getenv(), Installation::download);
  }

  static Installation find(
      BrowserSpec spec,
      Map<String, String> environment,
      BiFunction<BrowserKind, Path, Path> downloader) {
    BrowserKind kind = spec.kind();
    Path binary = configured(spec.binary(), "opa.browserBinary")
        .or(() -> firstProgram(Stream.concat(
            kind.commands().flatMap(name -> onPath(name, environment)),
            installed(kind, environment))))
        .orElseThrow(() -> missing(kind, "No browser was found", null));
    Optional<Path> driver = configured(spec.driver(), "opa.driverBinary")
        .or(() -> firstProgram(Stream.concat(
            programs(binary.toAbsolutePath().resolveSibling(kind.driver())),
            onPath(kind.driver(), environment))));
    try {
      return new Installation(binary, driver.orElseGet(() -> downloader.apply(kind, binary)));
    } catch (RuntimeException e) {
      throw missing(
          kind, "Found " + binary + " but no " + kind.driver() + ", and could not download one", e);
    }
  }

  private static SetupException missing(BrowserKind kind, String what, @Nullable Throwable cause) {
    return new SetupException(
        what + ". Install " + kind.toInstall()
            + ", or name them with the settings opa.browserBinary and opa.driverBinary.",
        cause);
  }

  private static Optional<Path> configured(@Nullable Path program, String setting) {
    if (program != null && !isProgram(program)) {
      throw new SetupException(
          setting + " names " + program.toAbsolutePath() + ", which is not a program.");
    }
    return Optional.ofNullable(program);
  }

  private static Optional<Path> firstProgram(Stream<Path> candidates) {
    return candidates.filter(Installation::isProgram).findFirst();
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  private static Stream<Path> programs(Path file) {
    return Stream.of(file, Path.of(file + ".exe"));
  }

  private static Stream<Path> onPath(String name, Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    return Arrays.stream(path.replace("\"", "").split(File.pathSeparator))
        .filter(folder -> !folder.isBlank())
        .flatMap(folder -> programs(Path.of(folder, name)));
  }

  private static Stream<Path> installed(BrowserKind kind, Map<String, String> environment) {
    return Stream.concat(
            Stream.of("/Applications"),
            Stream.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA").map(environment::get))
        .filter(Objects::nonNull)
        .flatMap(folder -> kind.installations().map(program -> Path.of(folder, program)));
  }

  private static Path download(BrowserKind kind, Path binary) {
    WebDriverManager manager = WebDriverManager.getInstance(kind.name().toLowerCase(Locale.ROOT));
    manager.browserBinary(binary.toString()).avoidExport().setup();
    return Path.of(manager.getDownloadedDriverPath());
  }
}
