package io.github.opa4j.cli.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.opa4j.support.process.Programs;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gets a browser for {@code demo} and {@code test}, on a machine that has none. */
final class BrowserSupply {
  private static final String SETTING = "(?m)^(-D| *)opa\\.(browser|browserBinary|grid) *[=:]";
  private static final int LINES_OF_A_FAILURE = 5;

  /** Older releases lack the package, and a pattern that matches none is no error. */
  private static final String SHELL_IF_OFFERED = "?exact-name(chromium-headless-shell)";

  private final Map<String, String> environment;
  private final Path osRelease;
  private final Build build;
  private final Jvm jvm;

  BrowserSupply(Map<String, String> environment, Path osRelease, Build build, Jvm jvm) {
    this.environment = environment;
    this.osRelease = osRelease;
    this.build = build;
    this.jvm = jvm;
  }

  /** Returns the variables that name the browser, if it would not be found without them. */
  Map<String, String> ensure(List<String> arguments, Path folder)
      throws IOException, InterruptedException {
    String settings =
        String.join("\n", arguments) + "\n" + textOf(folder.resolve("opa.properties"));
    if (Stream.of("OPA_BROWSER", "OPA_BROWSER_BINARY", "OPA_GRID").anyMatch(this::isSet)
        || Pattern.compile(SETTING).matcher(settings).find()) {
      return Map.of();
    }
    if (hasChrome()) {
      if ((has("chromium") || has("chromium-headless-shell"))
          && !has("chromedriver")
          && !isSet("OPA_DRIVER_BINARY")) {
        // Failing that, opa4j downloads a driver itself.
        installDebiansChromium("Chromium has no driver.");
      }
      return Map.of();
    }
    return installDebiansChromium("No browser was found.") ? Map.of() : download();
  }

  private boolean hasChrome() {
    return Stream.of(
                "chromium",
                "google-chrome",
                "google-chrome-stable",
                "chromium-browser",
                "chrome",
                "chromium-headless-shell",
                "chrome-headless-shell")
            .anyMatch(this::has)
        || Stream.of(
                "Google Chrome.app/Contents/MacOS/Google Chrome",
                "Chromium.app/Contents/MacOS/Chromium",
                "Google/Chrome/Application/chrome.exe")
            .anyMatch(path -> Programs.application(path, environment).isPresent());
  }

  /** Ubuntu's package of this name is a stub for a snap, which does not run in containers. */
  private boolean installDebiansChromium(String why) throws IOException, InterruptedException {
    if (!has("apt-get") || textOf(osRelease).toLowerCase(Locale.ROOT).contains("ubuntu")) {
      return false;
    }
    boolean isRoot = call("id -u").output().equals(List.of("0"));
    if (!isRoot && !call("sudo -n true").passed()) {
      return false;
    }
    String sudo = isRoot ? "" : "sudo -n ";
    Launcher.say(why + " Installing Debian's Chromium, with its driver and its headless shell...");
    List<String> output = new ArrayList<>(call(sudo + "apt-get update -qq").output());
    Answer install = call(sudo + "env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y"
        + " --no-install-recommends chromium chromium-driver fonts-liberation " + SHELL_IF_OFFERED);
    if (!install.passed()) {
      output.addAll(install.output());
      output.stream()
          .skip(Math.max(0, output.size() - LINES_OF_A_FAILURE))
          .forEach(System.err::println);
    }
    return install.passed();
  }

  private Map<String, String> download() throws IOException, InterruptedException {
    Launcher.say("No browser was found. Getting Chrome for Testing with Selenium Manager,"
        + " which keeps it in ~/.cache/selenium...");
    build.ensure();
    Command command =
        jvm.commandLine(List.of("download-browser")).withFlag("-Dstdout.encoding=UTF-8");
    Answer answer = answerOf(command.builder().redirectError(Redirect.INHERIT));
    List<String> lines = answer.output();
    if (!answer.passed() || lines.size() < 2) {
      throw new Refusal("There is no browser to run in.");
    }
    return Map.of(
        "OPA_BROWSER_BINARY", lines.get(lines.size() - 2),
        "OPA_DRIVER_BINARY", lines.get(lines.size() - 1));
  }

  private Answer call(String line) throws IOException, InterruptedException {
    String[] words = line.split(" ", -1);
    Optional<Path> program = Programs.find(words[0], environment);
    if (program.isEmpty()) {
      return new Answer(false, List.of());
    }
    words[0] = program.get().toString();
    return answerOf(new ProcessBuilder(words).redirectErrorStream(true));
  }

  private static Answer answerOf(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    process.getOutputStream().close();
    List<String> output = process.inputReader(UTF_8).lines().toList();
    return new Answer(process.waitFor() == 0, output);
  }

  private boolean has(String program) {
    return Programs.find(program, environment).isPresent();
  }

  private boolean isSet(String variable) {
    return !environment.getOrDefault(variable, "").isEmpty();
  }

  private static String textOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "";
  }

  private record Answer(boolean passed, List<String> output) {}
}
