package io.github.opa4j.cli.launcher;

import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The JVM of the command line: its flags, and the class-data archive that it starts from. */
final class Jvm {
  private final Path jars;
  private final Path state;
  private final List<String> options;

  private Jvm(Path jars, Path state, List<String> options, Map<String, String> environment) {
    this.jars = jars;
    this.state = state;
    this.options = new ArrayList<>(options);
    this.options.addAll(wordsOf(environment.getOrDefault("JAVA_OPTS", ""), Os.isWindows()));
  }

  static Jvm ofCheckout(Build build, Map<String, String> environment) {
    return new Jvm(
        build.jars(), build.state(), List.of("-Dopa4j.checkout=" + build.checkout()), environment);
  }

  static Jvm ofArchive(Path jars, Map<String, String> environment) {
    String cache = environment.getOrDefault("XDG_CACHE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    Path state =
        (cache.isEmpty() ? Path.of(home, ".cache") : Path.of(cache)).resolve("opa4j/launcher");
    state.toFile().mkdirs();
    return new Jvm(jars, state, List.of(), environment);
  }

  /** Splits as the system's own scripts do: cmd minds quotes in a variable, and a shell does not. */
  static List<String> wordsOf(String text, boolean mindQuotes) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (!quoted && Character.isWhitespace(text.charAt(i)))) {
        if (!word.isEmpty()) {
          words.add(word.toString());
        }
        word.setLength(0);
      } else if (mindQuotes && text.charAt(i) == '"') {
        quoted = !quoted;
      } else {
        word.append(text.charAt(i));
      }
    }
    return words;
  }

  static String commandOf(List<String> arguments) {
    return arguments.isEmpty() || arguments.contains("--help") || arguments.contains("-h")
        ? "help"
        : arguments.get(0);
  }

  Command commandLine(List<String> arguments) {
    List<String> words = new ArrayList<>(List.of(
        Programs.java().toString(),
        // The optimising compiler pays off only in a server. In a run it takes a core from the
        // browser.
        commandOf(arguments).equals("serve") ? "-XX:+TieredCompilation" : "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Xlog:disable",
        "--enable-native-access=ALL-UNNAMED",
        "-Dfile.encoding=UTF-8"));
    if (archive().isFile()) {
      words.add("-XX:SharedArchiveFile=" + archive());
    }
    words.addAll(options);
    words.addAll(List.of("-cp", jars + File.separator + "*", "io.github.opa4j.cli.Main"));
    return Command.of(words).passingOn(arguments, 0);
  }

  /** An archive fits one Java at one class path. */
  private File archive() {
    Path java = Programs.java();
    int key =
        List.of(java.toString(), java.toFile().lastModified(), jars.toString()).hashCode();
    return state.resolve("classes-" + Integer.toHexString(key) + ".jsa").toFile();
  }

  /** Only a real run loads the classes that are worth keeping, and it must end by itself. */
  boolean shouldArchive(List<String> arguments) {
    return List.of("run", "demo").contains(commandOf(arguments))
        && !archive().isFile()
        && !String.join(" ", arguments)
            .matches("(?s).*(--watch|--pause-on-failure|opa\\.pauseOnFailure).*")
        && System.getProperty("java.vm.info", "").contains("sharing")
        && state.toFile().canWrite();
  }

  int runAndArchive(Command command) throws IOException, InterruptedException {
    File draft = new File(archive() + "." + ProcessHandle.current().pid());
    draft.deleteOnExit();
    int status = command.withFlag("-XX:ArchiveClassesAtExit=" + draft).run();
    // A bad call has loaded too few classes.
    if (status == 0 || status == 1) {
      draft.renameTo(archive());
    }
    return status;
  }
}
