package io.github.opa4j.cli.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Compiles a checkout's launcher. It is run as a source file, so it uses no other class of ours. */
final class Bootstrap {
  static final String STATE = "tools/cli/target/launcher";
  static final String PACKAGE = "tools/cli/src/main/java/io/github/opa4j/cli/launcher";

  private static final String SUPPORT =
      "tools/support/src/main/java/io/github/opa4j/support/process/";

  private Bootstrap() {}

  public static void main(String[] arguments) {
    Path checkout = Path.of(arguments[0]).normalize();
    try {
      FileChannel lock = lock(checkout, "compile.lock");
      try (lock) {
        if (isStale(checkout)) {
          compile(checkout);
        }
      }
    } catch (IOException e) {
      System.err.println("opa: " + e.getMessage());
      System.exit(2);
    }
  }

  /** The system frees the lock when its holder ends, however that happens. */
  static FileChannel lock(Path checkout, String name) throws IOException {
    FileChannel channel;
    try {
      Path file = Files.createDirectories(checkout.resolve(STATE)).resolve(name);
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new IOException("Cannot build opa4j: " + checkout + " is not writable.", e);
    }
    if (channel.tryLock() == null) {
      System.err.println("opa: Waiting for another opa to finish building...");
      channel.lock();
    }
    return channel;
  }

  static boolean isStale(Path checkout) {
    long compiled = checkout.resolve(STATE).resolve("compiled").toFile().lastModified();
    for (File source : sources(checkout)) {
      if (source.lastModified() > compiled) {
        return true;
      }
    }
    return compiled == 0;
  }

  private static List<File> sources(Path checkout) {
    File root = checkout.toFile();
    List<File> sources = new ArrayList<>(
        List.of(new File(root, SUPPORT + "Os.java"), new File(root, SUPPORT + "Programs.java")));
    File[] own = new File(root, PACKAGE).listFiles();
    for (File file : own == null ? new File[0] : own) {
      if (file.getName().endsWith(".java") && !file.getName().equals("package-info.java")) {
        sources.add(file);
      }
    }
    return sources;
  }

  private static void compile(Path checkout) throws IOException {
    Path state = checkout.resolve(STATE);
    Path stamp = Files.writeString(state.resolve("compiling"), "");
    String classes = state.resolve("classes").toString();
    // Inline, a first concatenation of strings takes no time.
    List<String> arguments = new ArrayList<>(
        List.of("--release", "17", "-XDstringConcat=inline", "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes, "-cp", classes));
    sources(checkout).forEach(source -> arguments.add(source.toString()));
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    if (javac.run(System.err, System.err, arguments.toArray(String[]::new)) != 0) {
      throw new IOException("The launcher does not compile.");
    }
    Files.move(stamp, state.resolve("compiled"), StandardCopyOption.REPLACE_EXISTING);
  }
}
