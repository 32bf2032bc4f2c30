package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.app.Components;
import io.github.opa4j.support.app.NpmProject;
import io.github.opa4j.support.app.Tooling;
import io.github.opa4j.support.process.Programs;
import java.io.File;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a project's server is started. A running one serves as long as this stays equal.
 *
 * @param name what messages call it
 * @param program its command, without port and configuration; with {@code {port}} if it is the user's
 * @param config what {@code ui5 serve} is told; nothing for the user's command
 * @param stamps when the files that a server reads at its start were saved
 */
record Launch(
    Path folder,
    String name,
    List<String> program,
    Optional<ServeConfig> config,
    List<Long> stamps) {
  private static final String READ_AT_START =
      "node_modules|\\.env|\\.babelrc.*|babel\\.config\\..*|(package|tsconfig).*\\.json|ui5.*\\.ya?ml";

  /** Returns nothing for an app whose files are served as they are. */
  static Optional<Launch> of(Path sources, ToolingOptions options) {
    Optional<Launch> launch = options.isOff() ? Optional.empty() : chosen(sources, options);
    if (launch.isEmpty() && Components.needsCompilerIn(sources)) {
      throw new BackendSetupException(sources + " is written in TypeScript, which browsers cannot"
          + " run, and "
          + (options.isOff()
              ? "opa.devCommand is none. Take that setting away"
              : "no ui5.yaml above it says how to compile it. Set opa.devCommand to the command"
                  + " that starts its development server")
          + ", or name the folder that \"ui5 build\" writes.");
    }
    return launch;
  }

  private static Optional<Launch> chosen(Path sources, ToolingOptions options) {
    if (options.command().isPresent()) {
      Path project = Tooling.projectOf(sources);
      String command = options.command().orElseThrow();
      return Optional.of(new Launch(
          project, "opa.devCommand", List.of(command), Optional.empty(), stampsIn(project)));
    }
    if (options.config().isPresent()) {
      Path project = Tooling.projectOf(sources);
      Path config = project.resolve(options.config().orElseThrow());
      if (!Files.isRegularFile(config)) {
        throw new BackendSetupException("opa.devConfig names " + config + ", which is no file.");
      }
      return Optional.of(ui5Serve(project, config));
    }
    return Tooling.neededBy(sources).flatMap(Launch::ifPossible);
  }

  /** An app that has all its scripts in JavaScript may well run without its tooling. */
  private static Optional<Launch> ifPossible(Tooling tooling) {
    try {
      return Optional.of(
          ui5Serve(Objects.requireNonNull(tooling.config().getParent()), tooling.config()));
    } catch (BackendSetupException e) {
      if (tooling.isVital()) {
        throw e;
      }
      Notices.log(
          Level.WARNING,
          e.getMessage() + " Until then its files are served as they are, without npm modules or"
              + " anything that needs compiling. opa.devCommand=none does so without this warning.");
      return Optional.empty();
    }
  }

  private static Launch ui5Serve(Path project, Path config) {
    return new Launch(
        project,
        "ui5 serve",
        Ui5Cli.commandIn(project),
        Optional.of(ServeConfig.of(config)),
        stampsIn(project));
  }

  private static List<Long> stampsIn(Path project) {
    return Stream.of(project, NpmProject.of(project).folder())
        .flatMap(folder ->
            Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])))
        .filter(file -> file.getName().matches(READ_AT_START))
        .sorted()
        .map(File::lastModified)
        .toList();
  }

  List<String> command(int port, Path configFile) {
    if (config.isEmpty()) {
      return Programs.shell(program.get(0).replace("{port}", String.valueOf(port)));
    }
    List<String> command = new ArrayList<>(program);
    command.addAll(
        List.of("serve", "--port", String.valueOf(port), "--config", configFile.toString()));
    return command;
  }

  /** What a message about it starts with. */
  String title() {
    return name + " in " + folder;
  }
}
