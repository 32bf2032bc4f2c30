package io.github.opa4j.support.process;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where there is no shell, a small JVM ends a process and its descendants when its input closes. */
final class Watchdog {
  private static final List<String> OPTIONS_OF_THE_TESTS =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Watchdog() {}

  /** It inherits no stream, so Windows gives it a console of its own, which Ctrl-C does not reach. */
  static Process over(Process process) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(
            Programs.java().toString(),
            "-Xint",
            "-Xmx16m",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-cp",
            ownJar().toString(),
            Watchdog.class.getName(),
            String.valueOf(process.pid()))
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD);
    builder.environment().keySet().removeAll(OPTIONS_OF_THE_TESTS);
    return builder.start();
  }

  private static Path ownJar() throws IOException {
    try {
      return Path.of(
          Watchdog.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  public static void main(String[] arguments) throws IOException {
    // A handle knows when its process started, so it never ends a later one with the same number.
    Optional<ProcessHandle> watched = ProcessHandle.of(Long.parseLong(arguments[0]));
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } finally {
      watched.ifPresent(process -> {
        List<ProcessHandle> family = process.descendants().toList();
        process.destroyForcibly();
        family.forEach(ProcessHandle::destroyForcibly);
      });
    }
  }
}
