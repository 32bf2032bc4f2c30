package io.github.opa4j.features.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** Compiles a recording in Java. */
final class Compiled {
  private Compiled() {}

  /** Returns a loader for its class, and fails with the compiler's words if there is an error. */
  static URLClassLoader of(Path file, String source) throws IOException {
    Files.writeString(file, source);
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    int status = ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(writer, writer, "-proc:none", "-encoding", "US-ASCII", file.toString());
    assertThat(status).as(() -> messages + source).isZero();
    return new URLClassLoader(
        new URL[] {file.getParent().toUri().toURL()}, Compiled.class.getClassLoader());
  }
}
