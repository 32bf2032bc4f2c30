package io.github.opa4j.cli.launcher;

import io.github.opa4j.support.process.Os;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A program to start.
 *
 * @param arguments the user's, which follow the words, but for the first {@code skipped}
 */
record Command(
    List<String> words,
    List<String> arguments,
    int skipped,
    Optional<Path> folder,
    Map<String, String> variables) {

  static Command of(List<String> words) {
    return new Command(words, List.of(), 0, Optional.empty(), Map.of());
  }

  Command passingOn(List<String> arguments, int skipped) {
    return new Command(words, arguments, skipped, folder, variables);
  }

  Command in(Path folder) {
    return new Command(words, arguments, skipped, Optional.of(folder), variables);
  }

  Command with(Map<String, String> variables) {
    return new Command(words, arguments, skipped, folder, new TreeMap<>(variables));
  }

  Command withFlag(String flag) {
    List<String> more = new ArrayList<>(words);
    more.add(1, flag);
    return new Command(more, arguments, skipped, folder, variables);
  }

  /** The shell passes on the user's arguments itself, so that no decoding changes them. */
  String forShell() {
    StringBuilder script = new StringBuilder();
    if (folder.isPresent()) {
      script.append("cd ").append(forShell(folder.get().toString())).append('\n');
    }
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      script.append("export ").append(variable.getKey()).append('=');
      script.append(forShell(variable.getValue())).append('\n');
    }
    script.append("shift ").append(skipped).append("\nexec");
    for (String word : words) {
      script.append(' ').append(forShell(word));
    }
    return script.append(" \"$@\"\n").toString();
  }

  private static String forShell(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  ProcessBuilder builder() {
    List<String> all = new ArrayList<>(words);
    all.addAll(arguments.subList(skipped, arguments.size()));
    for (int i = 1; Os.isWindows() && i < all.size(); i++) {
      all.set(i, forWindows(all.get(i)));
    }
    ProcessBuilder builder = new ProcessBuilder(all);
    if (folder.isPresent()) {
      builder.directory(folder.get().toFile());
    }
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      Os.setVariable(builder, variable.getKey(), variable.getValue());
    }
    return builder;
  }

  /** ProcessBuilder quotes only for spaces. Quotes would be lost, and wildcards expanded. */
  static String forWindows(String word) {
    return word.matches("(?s).*[\"*?&|<>^].*")
        ? '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceFirst("\\\\+\\z", "$0$0") + '"'
        : word;
  }

  /** Runs it on the launcher's own streams, and returns its exit code. */
  int run() throws IOException, InterruptedException {
    return await(builder().inheritIO().start());
  }

  /** Waits for a process, also when the launcher is told to end. */
  static int await(Process process) throws InterruptedException {
    Thread hook = new Thread() {
      @Override
      public void run() {
        if (Os.isWindows()) {
          // It has got the Ctrl-C too, and may take it for a key. To destroy would be to kill.
          Runtime.getRuntime().halt(process.onExit().join().exitValue());
        }
        process.toHandle().destroy();
        process.onExit().join();
      }
    };
    Runtime.getRuntime().addShutdownHook(hook);
    int status = process.waitFor();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      // The JVM ends with the hook. Going on would tell of a failure that is none.
      Thread.currentThread().join();
    }
    return status;
  }
}
