package io.github.opa4j.cli.launcher;

import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Builds a checkout's command line whenever its sources have changed. */
final class Build {
  private static final int LINES_OF_A_FAILURE = 30;

  private final Path checkout;
  private final Map<String, String> environment;
  private final Sources sources;

  Build(Path checkout, Map<String, String> environment) {
    this.checkout = checkout;
    this.environment = environment;
    this.sources = new Sources(checkout);
  }

  Path checkout() {
    return checkout;
  }

  Path state() {
    return checkout.resolve(Bootstrap.STATE);
  }

  Path jars() {
    return state().resolve("lib");
  }

  boolean isLauncherStale() {
    return Bootstrap.isStale(checkout);
  }

  int compileLauncher() throws IOException, InterruptedException {
    String source =
        checkout.resolve(Bootstrap.PACKAGE).resolve("Bootstrap.java").toString();
    return Command.of(List.of(Programs.java().toString(), source, checkout.toString()))
        .run();
  }

  private boolean isBuilt() {
    return sources.areOlderThan(state().resolve("built"));
  }

  /** Refuses early if a build is due and cannot be made. */
  void checkMaven() {
    if (!isBuilt()) {
      maven();
    }
  }

  /** Returns a call of the installed Maven, or else of the checkout's wrapper. */
  Command maven(String... arguments) {
    List<String> words = new ArrayList<>();
    Path wrapper = checkout.resolve(Os.isWindows() ? "mvnw.cmd" : "mvnw");
    Programs.find("mvn", environment)
        .ifPresent(installed -> words.add(installed.toAbsolutePath().toString()));
    if (words.isEmpty()) {
      if (!Files.isRegularFile(wrapper)) {
        throw new Refusal("Maven was not found, and it is needed to build opa4j."
            + " Install Maven 3.8 or newer (Debian: apt-get install maven).");
      }
      if (!Files.isExecutable(wrapper)) {
        words.add("/bin/sh");
      }
      words.add(wrapper.toString());
    }
    words.addAll(List.of(arguments));
    return Command.of(words).in(checkout);
  }

  void ensure() throws IOException, InterruptedException {
    if (isBuilt()) {
      return;
    }
    Command maven =
        maven("-B", "-q", "-Plauncher", "-Dmaven.test.skip", "-pl", ":opa-cli", "-am", "package");
    var lock = Bootstrap.lock(checkout, "build.lock");
    try (lock) {
      if (!isBuilt()) {
        Launcher.say("Building opa4j."
            + " The first build downloads its libraries, which can take a few minutes...");
        clean();
        build(maven);
      }
    }
  }

  private void clean() {
    for (File file : Sources.childrenOf(state().toFile())) {
      if (file.getName().matches("built|building|lib|.*\\.jsa(\\.\\d+)?")) {
        delete(file);
      }
    }
    // Maven leaves the copy of a resource that has been deleted, such as an entry for a service.
    sources.modules().forEach(module -> delete(new File(module, "target/classes")));
  }

  private static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      Sources.childrenOf(file).forEach(Build::delete);
    }
    if (!file.delete() && file.exists()) {
      throw new Refusal("Cannot build opa4j: " + file + " cannot be deleted."
          + " If another opa of this checkout is running, end it first.");
    }
  }

  private void build(Command maven) throws IOException, InterruptedException {
    // Stamped before the build, so that an edit made meanwhile is not missed.
    Path stamp = Files.createFile(state().resolve("building"));
    Path log = state().resolve("build.log");
    Process process =
        maven.builder().redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    if (Command.await(process) != 0) {
      new String(Files.readAllBytes(log), Charset.defaultCharset())
          .lines()
          .limit(LINES_OF_A_FAILURE)
          .forEach(System.err::println);
      throw new Refusal("The build failed. All of its output is in " + log);
    }
    Files.copy(checkout.resolve("tools/cli/target/opa-cli.jar"), jars().resolve("opa-cli.jar"));
    Files.move(stamp, state().resolve("built"), StandardCopyOption.ATOMIC_MOVE);
  }
}
