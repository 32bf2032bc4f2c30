package io.github.opa4j.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The commands that run a new project's tests, written for this system's shells. */
final class FirstCommands {
  private static final String MODULES = ":opa-starter,:opa-maven-plugin";

  private FirstCommands() {}

  /** cmd and PowerShell share double quotes, but no comment and no "and then". */
  static List<String> of(Path project, boolean windows) {
    List<String> lines = new ArrayList<>();
    if (Resources.version().endsWith("-SNAPSHOT")) {
      String pom = Checkout.find()
          .map(checkout -> quoted(checkout.resolve("pom.xml"), windows))
          .orElse("CLONE_OF_OPA4J/pom.xml");
      lines.add((windows
              ? "mvn -q -f %s install \"-Dmaven.test.skip\" -pl \"%s\" -am"
              : "mvn -q -f %s install -Dmaven.test.skip -pl %s -am   # once, for this snapshot")
          .formatted(pom, MODULES));
    }
    String folder = quoted(project, windows);
    // Unlike cd, pushd also changes the drive.
    lines.addAll(
        windows
            ? List.of("pushd " + folder, "mvn verify")
            : List.of("cd " + folder + " && mvn verify"));
    return lines;
  }

  private static String quoted(Path path, boolean windows) {
    String text = path.toString();
    if (text.matches("[\\w./-]+")) {
      return text;
    }
    return windows ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }
}
