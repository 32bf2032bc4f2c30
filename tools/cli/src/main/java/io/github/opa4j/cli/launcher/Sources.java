package io.github.opa4j.cli.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a checkout's command line is built from. {@link File} is quicker than NIO in a new JVM. */
final class Sources {
  private final File checkout;

  Sources(Path checkout) {
    this.checkout = checkout.toFile();
  }

  List<File> modules() {
    List<File> modules = new ArrayList<>(childrenOf(checkout));
    modules.addAll(childrenOf(new File(checkout, "tools")));
    return modules;
  }

  boolean areOlderThan(Path stamp) {
    long built = stamp.toFile().lastModified();
    if (built == 0 || hasChanged(new File(checkout, "pom.xml"), built)) {
      return false;
    }
    for (File module : modules()) {
      if (hasChanged(new File(module, "pom.xml"), built)
          || hasChanged(new File(module, "src/main"), built)) {
        return false;
      }
    }
    return true;
  }

  /** Folders count too, since deleting a file changes its folder. */
  private static boolean hasChanged(File file, long since) {
    if (file.lastModified() > since) {
      return true;
    }
    String name = file.getName();
    if (!name.endsWith(".java") && !name.endsWith(".js")) {
      for (File child : childrenOf(file)) {
        if (hasChanged(child, since)) {
          return true;
        }
      }
    }
    return false;
  }

  static List<File> childrenOf(File folder) {
    File[] children = folder.listFiles();
    return children == null ? List.of() : List.of(children);
  }
}
