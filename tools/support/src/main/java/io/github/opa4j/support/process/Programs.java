package io.github.opa4j.support.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds installed programs. The launcher compiles this class, so it uses the JDK alone. */
public final class Programs {
  private Programs() {}

  /** Returns the {@code java} that runs this process. */
  public static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", Os.isWindows() ? "java.exe" : "java");
  }

  /** Looks for a program on the PATH. */
  public static Optional<Path> find(String name) {
    return find(name, Os.environment());
  }

  /** Looks for a program on the PATH of an environment. */
  public static Optional<Path> find(String name, Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", "").replace("\"", "");
    return Arrays.stream(path.split(File.pathSeparator))
        .flatMap(Programs::folder)
        .flatMap(folder -> at(folder.resolve(name)).stream())
        .findFirst();
  }

  /** Returns the program at a path, which on Windows may lack its ending. */
  public static Optional<Path> at(Path file) {
    return endings(file.toString(), Os.isWindows())
        .map(ending -> Path.of(file + ending))
        .filter(each -> Files.isRegularFile(each) && Files.isExecutable(each))
        .findFirst();
  }

  /** Windows cannot start the shell script {@code mvn} that lies beside {@code mvn.cmd}. */
  static Stream<String> endings(String name, boolean windows) {
    if (!windows) {
      return Stream.of("", ".exe");
    }
    return name.toLowerCase(Locale.ROOT).matches(".*\\.(exe|com|cmd|bat)")
        ? Stream.of("")
        : Stream.of(".exe", ".com", ".cmd", ".bat");
  }

  /** Looks for a path below the folders that macOS and Windows install applications in. */
  public static Optional<Path> application(String path, Map<String, String> environment) {
    Map<String, String> variables = Os.inAnyCase(environment);
    return Stream.concat(
            Stream.of("/Applications", System.getProperty("user.home") + "/Applications"),
            Stream.of("ProgramFiles", "ProgramW6432", "ProgramFiles(x86)", "LocalAppData")
                .map(variables::get))
        .filter(Objects::nonNull)
        .flatMap(Programs::folder)
        .flatMap(folder -> at(folder.resolve(path)).stream())
        .findFirst();
  }

  /** Returns the command that has the system's shell run a line. */
  public static List<String> shell(String line) {
    // With /s, cmd takes off the outer quotes and leaves the line's own.
    return Os.isWindows()
        ? List.of(
            Os.environment().getOrDefault("ComSpec", "cmd.exe"), "/d", "/s", "/c", '"' + line + '"')
        : List.of("/bin/sh", "-c", line);
  }

  /** One entry of the PATH that is no path must not hide the others. */
  private static Stream<Path> folder(String name) {
    try {
      return name.isBlank() ? Stream.empty() : Stream.of(Path.of(name));
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }
}
