package io.github.opa4j.backend;

import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import io.github.opa4j.support.settings.SettingValues;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;

/** A small project whose Node and {@code ui5 serve} are {@link FakeUi5Serve}. */
final class TypeScriptProject {
  static final String YAML = """
      framework:
        name: OpenUI5
        version: "1.120.0"
      server:
        customMiddleware:
          - name: ui5-tooling-transpile-middleware
            afterMiddleware: compression
      """;

  private final Path folder;
  private SettingValues settings = SettingValues.defaults();

  TypeScriptProject(Path folder) throws IOException {
    this.folder = folder.toRealPath();
    write("ui5.yaml", YAML);
    write("package.json", "{}");
    write("node_modules/@ui5/cli/bin/ui5.cjs", "");
    copyServer();
    write("node/node.cmd", "@" + server() + " %*\r\n");
    if (!Os.isWindows()) {
      write("node/node", "#!/bin/sh\n" + server() + " \"$@\"\n");
      path("node/node").toFile().setExecutable(true);
    }
    write("webapp/Component.ts", "/** @namespace my.app */");
    write("webapp/controller/Main.controller.ts", "main");
  }

  /** cmd reads a batch file in the console's code page, so it cannot name just any checkout. */
  private void copyServer() throws IOException {
    String name = FakeUi5Serve.class.getName().replace('.', '/') + ".class";
    Path copy = path("the server/" + name);
    Files.createDirectories(copy.getParent());
    try (InputStream bytes = FakeUi5Serve.class.getResourceAsStream("/" + name)) {
      Files.copy(bytes, copy);
    }
  }

  /** The command that starts the server in a project's folder. */
  static String server() {
    return "\"%s\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp \"the server\" %s"
        .formatted(Programs.java(), FakeUi5Serve.class.getName());
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
  }

  /** Writes a file at another time, which a file system's coarse clock cannot take for now. */
  void write(String name, String text, int minutesFromNow) throws IOException {
    write(name, text);
    Files.setLastModifiedTime(
        path(name), FileTime.from(Instant.now().plusSeconds(60L * minutesFromNow)));
  }

  void set(String name, String value) {
    settings = settings.with(name, value, "in the test");
  }

  MockBackend.Builder backend() {
    return BackendPool.builder(settings::get).app(folder);
  }

  /** The process IDs of the servers that were started. */
  List<Long> starts() throws IOException {
    return Files.exists(path("starts"))
        ? Files.readAllLines(path("starts")).stream().map(Long::valueOf).toList()
        : List.of();
  }
}
