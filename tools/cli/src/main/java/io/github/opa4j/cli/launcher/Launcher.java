package io.github.opa4j.cli.launcher;

import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Is called as {@code (print|run) (checkout|archive) FOLDER ARGUMENT...}. A shell has the command
 * printed and becomes it, so signals and input go straight there. cmd cannot, and has it run.
 */
final class Launcher {
  private static final String RENEWED = "opa4j.launcherRenewed";
  private static final int OWN_ARGUMENTS = 3;

  private Launcher() {}

  public static void main(String[] arguments) throws InterruptedException {
    try {
      System.exit(launch(List.of(arguments)));
    } catch (IOException | RuntimeException e) {
      boolean speaksForItself = e instanceof Refusal || e.getClass() == IOException.class;
      say(speaksForItself ? String.valueOf(e.getMessage()) : "Could not start: " + e);
    }
    System.exit(2);
  }

  static void say(String message) {
    System.err.println("opa: " + message);
  }

  private static int launch(List<String> all) throws IOException, InterruptedException {
    Map<String, String> environment = Os.environment();
    Path folder = Path.of(all.get(2)).normalize();
    List<String> arguments = all.subList(OWN_ARGUMENTS, all.size());
    Command command;
    Jvm jvm;
    if (all.get(1).equals("archive")) {
      jvm = Jvm.ofArchive(folder, environment);
      command = jvm.commandLine(arguments);
    } else {
      Build build = new Build(folder, environment);
      if (!Boolean.getBoolean(RENEWED) && build.isLauncherStale()) {
        int status = build.compileLauncher();
        return status != 0 ? status : again(all).run();
      }
      jvm = Jvm.ofCheckout(build, environment);
      command = inCheckout(build, jvm, environment, arguments);
    }
    boolean archives = jvm.shouldArchive(arguments);
    if (all.get(0).equals("run")) {
      return archives ? jvm.runAndArchive(command) : command.run();
    }
    if (archives) {
      // Somebody must be there afterwards, to keep the archive.
      command = again(List.of("run", all.get(1), all.get(2)))
          .passingOn(arguments, 0)
          .with(command.variables());
    }
    Charset ofPaths = Os.isWindows()
        ? StandardCharsets.UTF_8
        : Charset.forName(System.getProperty("sun.jnu.encoding"));
    System.out.write(("\n#opa4j-command\n" + command.forShell()).getBytes(ofPaths));
    System.out.flush();
    return 0;
  }

  private static Command inCheckout(
      Build build, Jvm jvm, Map<String, String> environment, List<String> arguments)
      throws IOException, InterruptedException {
    String name = Jvm.commandOf(arguments);
    BrowserSupply browsers = new BrowserSupply(environment, Path.of("/etc/os-release"), build, jvm);
    if (!arguments.isEmpty() && arguments.get(0).equals("test")) {
      Command verify = build.maven("verify").passingOn(arguments, 1);
      return verify.with(browsers.ensure(arguments, build.checkout()));
    }
    Map<String, String> browser = Map.of();
    if (name.equals("demo")) {
      // Nothing is installed for a demo that cannot be built.
      build.checkMaven();
      browser = browsers.ensure(arguments, Path.of(""));
    }
    build.ensure();
    return jvm.commandLine(arguments).with(browser);
  }

  private static Command again(List<String> arguments) {
    List<String> words = new ArrayList<>(List.of(
        Programs.java().toString(),
        "-XX:+UseSerialGC",
        "-Xlog:disable",
        "-D" + RENEWED + "=true",
        "-cp",
        System.getProperty("java.class.path"),
        Launcher.class.getName()));
    words.addAll(arguments);
    return Command.of(words);
  }
}
