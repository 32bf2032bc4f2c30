package io.github.opa4j.cli.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A checkout with the real scripts and launcher. Maven and the command line are stand-ins. */
final class FakeCheckout {
  final Path root;
  final Path bin;
  final Path caller;
  final Map<String, String> environment = new HashMap<>();
  private final Path folder;

  record Call(int exit, String out, String err) {}

  FakeCheckout(Path temporary) throws IOException {
    folder = temporary.toRealPath();
    root = folder.resolve("the team's check out");
    caller = Files.createDirectories(folder.resolve("caller"));
    bin = Files.createDirectories(folder.resolve("bin"));
    for (String part : List.of(
        "opa",
        "opa.cmd",
        "tools/cli/src/dist/lib",
        Bootstrap.PACKAGE,
        "tools/support/src/main/java/io/github/opa4j/support/process")) {
      copy(Path.of("../..", part), root.resolve(part));
    }
    if (Os.isWindows()) {
      List.of("SystemRoot", "ComSpec").forEach(name -> environment.put(name, System.getenv(name)));
    } else {
      Files.createSymbolicLink(caller.resolve("link"), caller.relativize(root.resolve("opa")));
      for (String tool : "cp dirname grep head locale mkdir readlink sed".split(" ", -1)) {
        program(bin.resolve(tool), "exec '" + Programs.find(tool).orElseThrow() + "' \"$@\"", "");
      }
    }
    environment.put("PATH", bin.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    packCommandLine();
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private void packCommandLine() throws IOException {
    Path source = Files.copy(
        Path.of("src/test/resources/launcher/Main.java.txt"), folder.resolve("Main.java"));
    tool("javac", "-proc:none", "-d", folder.toString(), source.toString());
    tool("jar", "cf", folder.resolve("cli.jar").toString(), "-C", folder.toString(), "io");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  /** Forgets all but the compiled launcher. */
  void reset() throws IOException {
    for (String name : List.of("log", "bin/google-chrome", "bin/google-chrome.cmd")) {
      Files.deleteIfExists(folder.resolve(name));
    }
    Files.deleteIfExists(root.resolve(Bootstrap.STATE).resolve("built"));
    maven(bin.resolve("mvn"));
  }

  void maven(Path file) throws IOException {
    program(
        file, """
        echo "%2$s $* in $PWD with ${OPA_BROWSER_BINARY:-}." >>'%1$s/log'
        mkdir -p tools/cli/target/launcher/lib
        cp '%1$s/cli.jar' tools/cli/target/opa-cli.jar
        """.formatted(folder, file.getFileName()), """
        >>"%1$s\\log" echo %2$s %%* in %%CD%% with %%OPA_BROWSER_BINARY%%.
        if not exist tools\\cli\\target\\launcher\\lib mkdir tools\\cli\\target\\launcher\\lib
        copy /b /y "%1$s\\cli.jar" tools\\cli\\target\\opa-cli.jar >nul
        """.formatted(folder, file.getFileName()));
  }

  static Path program(Path file, String forShell, String forCmd) throws IOException {
    Path written = Os.isWindows()
        ? Files.writeString(Path.of(file + ".cmd"), ("@echo off\n" + forCmd).replace("\n", "\r\n"))
        : Files.writeString(file, "#!/bin/sh\n" + forShell + "\n");
    assertThat(written.toFile().setExecutable(true)).isTrue();
    return written;
  }

  List<String> log() throws IOException {
    return Files.readAllLines(folder.resolve("log"));
  }

  ProcessBuilder opa(String... arguments) {
    List<String> script =
        Os.isWindows() ? List.of(root.resolve("opa.cmd").toString()) : List.of("/bin/sh", "./link");
    ProcessBuilder builder =
        Command.of(script).passingOn(List.of(arguments), 0).in(caller).builder();
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  Call call(String... arguments) throws Exception {
    return call(opa(arguments), "");
  }

  Call call(ProcessBuilder builder, String input) throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    int exit = builder
        .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
        .redirectOutput(out.toFile())
        .redirectError(err.toFile())
        .start()
        .waitFor();
    return new Call(exit, Files.readString(out).strip(), Files.readString(err).strip());
  }
}
