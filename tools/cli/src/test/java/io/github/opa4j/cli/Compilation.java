package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Compiles sources against opa4j, with every warning as an error. */
final class Compilation {
  private Compilation() {}

  /** Returns a loader for the classes, and fails with the compiler's words if there is an error. */
  static URLClassLoader of(Path classes, Path... sourceFolders) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(
        "-proc:none",
        "-Xlint:all,-path,-classfile",
        "-Xdoclint:syntax,html",
        "-Werror",
        "-encoding",
        "US-ASCII",
        "-d",
        classes.toString()));
    for (Path folder : sourceFolders) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
      }
    }
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    int status = ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(status).as(messages::toString).isZero();
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL()}, Compilation.class.getClassLoader());
  }
}
