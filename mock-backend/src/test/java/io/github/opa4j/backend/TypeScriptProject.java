package io.github.opa4j.backend;

import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import io.github.opa4j.support.settings.SettingValues;
import java.io.IOException;
import java.net.URISyntaxException;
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

  TypeScriptProject(Path folder) throws IOException, URISyntaxException {
    this.folder = folder.toRealPath();
    write("ui5.yaml", YAML);
    write("package.json", "{}");
    write("node_modules/@ui5/cli/bin/ui5.cjs", "");
    write("node/node.cmd", "@" + server() + " %*\r\n");
    if (!Os.isWindows()) {
      write("node/node", "#!/bin/sh\n" + server() + " \"$@\"\n");
      path("node/node").toFile().setExecutable(true);
    }
    write("webapp/Component.ts", "/** @namespace my.app */");
    write("webapp/controller/Main.controller.ts", "main");
  }

  static String server() throws URISyntaxException {
    Path classes = Path.of(
        FakeUi5Serve.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return "\"%s\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp \"%s\" %s"
        .formatted(Programs.java(), classes, FakeUi5Serve.class.getName());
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
