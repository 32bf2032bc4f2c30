package io.github.opa4j.backend.internal.tooling;

import io.github.opa4j.backend.BackendSetupException;
import io.github.opa4j.support.app.NpmProject;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.process.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds Node and the project's own {@code ui5}. It installs neither. */
final class Ui5Cli {
  private static final String PACKAGE = "@ui5/cli";

  private Ui5Cli() {}

  static List<String> commandIn(Path project) {
    return commandIn(project, Os.environment());
  }

  static List<String> commandIn(Path project, Map<String, String> environment) {
    String need = "The app in " + project + " needs its own \"ui5 serve\", but ";
    // What lies in node_modules/.bin is a shell script on Windows.
    Optional<Path> script = NpmProject.installed(PACKAGE, project).stream()
        .flatMap(cli -> Stream.of("bin/ui5.cjs", "bin/ui5.js").map(cli::resolve))
        .filter(Files::isRegularFile)
        .findFirst();
    Path node = ownNode(project)
        .or(() -> Programs.find("node", environment))
        .orElseThrow(() -> new BackendSetupException(need
            + "there is no \"node\" on the PATH. Install Node.js."
            + (script.isPresent() ? "" : " Then run " + installing(project) + ".")));
    if (script.isPresent()) {
      return List.of(node.toString(), script.orElseThrow().toString());
    }
    if (NpmProject.names(PACKAGE, project)
        || NpmProject.names(PACKAGE, NpmProject.of(project).folder())) {
      throw new BackendSetupException(
          need + "its npm packages are not installed. Run " + installing(project) + ".");
    }
    return List.of(Programs.find("ui5", environment)
        .orElseThrow(() -> new BackendSetupException(need + "it does not have " + PACKAGE
            + ". Run \"npm install --save-dev " + PACKAGE + "\" there."))
        .toString());
  }

  /** The one that frontend-maven-plugin installs. */
  private static Optional<Path> ownNode(Path project) {
    return Stream.of(project, NpmProject.of(project).folder())
        .flatMap(folder -> Stream.of("node/node", "target/node/node").map(folder::resolve))
        .flatMap(file -> Programs.at(file).stream())
        .findFirst();
  }

  /** The command and the folder, for a sentence that starts with "Run". */
  static String installing(Path project) {
    NpmProject npm = NpmProject.of(project);
    return '"' + npm.installer().command() + "\" in " + npm.folder();
  }
}
