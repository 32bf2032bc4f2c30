package io.github.opa4j.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine.Option;

/** A team's own steps, for the commands that run steps. */
final class GlueOptions {
  @Option(names = "--glue", paramLabel = "PACKAGE", description = "A package of your own steps.")
  List<String> packages = new ArrayList<>();

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "The folders and jars that hold them, as in target/test-classes.")
  List<String> classPath = new ArrayList<>();

  boolean isEmpty() {
    return packages.isEmpty() && classPath.isEmpty();
  }

  /** Does work on a thread whose class loader has them. */
  int withClasses(IntSupplier work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(entries(), before)) {
      for (String name : packages) {
        if (loader.getResource(name.replace('.', '/')) == null) {
          throw new BadCall(
              "There is no package " + name + ". Name its compiled classes with --class-path");
        }
      }
      thread.setContextClassLoader(classPath.isEmpty() ? before : loader);
      return work.getAsInt();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private URL[] entries() throws IOException {
    List<URL> entries = new ArrayList<>();
    for (String list : classPath) {
      for (String entry : list.split(File.pathSeparator, -1)) {
        if (!Files.exists(Path.of(entry))) {
          throw new BadCall("--class-path names " + entry + ", which does not exist");
        }
        entries.add(Path.of(entry).toUri().toURL());
      }
    }
    return entries.toArray(URL[]::new);
  }
}
