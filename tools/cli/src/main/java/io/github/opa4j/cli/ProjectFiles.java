package io.github.opa4j.cli;

import io.github.opa4j.features.launch.QUnitRun;
import io.github.opa4j.support.app.NpmProject;
import io.github.opa4j.support.text.JavaText;
import io.github.opa4j.support.text.PathText;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of a new Maven project that tests an app. */
final class ProjectFiles {
  static final String WORKFLOW = ".github/workflows/opa.yml";

  private final Path folder;
  private final Path app;
  private final String packageName;
  private final Optional<URI> devServer;
  private final NodeSetUp node;

  /** Takes absolute paths. */
  ProjectFiles(Path folder, Path app, String packageName, Optional<URI> devServer, NodeSetUp node) {
    this.node = node;
    this.devServer = devServer;
    this.folder = folder;
    this.app = app;
    this.packageName = packageName;
  }

  /** Returns the top of the Git repository that the project is in, else the project's folder. */
  Path repository() {
    return nearestWith(".git", folder);
  }

  /** Returns the nearest folder from here upwards that has the entry, else the one it began in. */
  private static Path nearestWith(String entry, Path start) {
    return Stream.iterate(start, Objects::nonNull, Path::getParent)
        .filter(each -> Files.exists(each.resolve(entry)))
        .findFirst()
        .orElse(start);
  }

  /** Returns their texts by their paths in the project. */
  Map<String, String> with(FirstCheck check) {
    Map<String, String> values = new HashMap<>(locations());
    values.put("package", packageName);
    values.put("group", packageName.replace('$', '_'));
    values.put("artifact", artifactId());
    values.put("version", Resources.version());
    values.put(
        "installStep",
        Resources.version().endsWith("-SNAPSHOT")
            ? Resources.text("init/install-step.yml.txt")
            : "");
    values.put(
        "serveStep",
        devServer
            .map(this::serveStep)
            .or(() -> node.packages().map(this::nodeStep))
            .orElse(""));
    values.put(
        "urlSetting",
        devServer
            .map(url -> "# Its files come from this development server.\nopa.url=" + url + "\n")
            .orElse(node.properties()));
    values.put("step", check.step().isEmpty() ? "" : "    " + check.step() + "\n");
    values.put("assertion", check.assertion());
    values.put(
        "staticImports",
        check.needsPageClass()
            ? ""
            : "import static io.github.opa4j.Selectors." + check.imported() + ";\n");
    values.put("imports", imports(check));

    String java = "src/test/java/" + packageName.replace('.', '/');
    Map<String, String> files = new TreeMap<>();
    Map.of(
            "pom.xml",
            "pom.xml",
            "opa.properties",
            "opa.properties",
            "src/test/resources/features/start.feature",
            "start.feature",
            "src/test/resources/junit-platform.properties",
            "junit-platform.properties",
            java + "/FeaturesIT.java",
            "FeaturesIT.java",
            java + "/StartIT.java",
            "StartIT.java",
            WORKFLOW,
            "workflow.yml")
        .forEach((path, template) ->
            files.put(path, Resources.filled("init/" + template + ".txt", values)));
    if (QUnitRun.findsTestsIn(app)) {
      files.put(java + "/QUnitIT.java", Resources.filled("init/QUnitIT.java.txt", values));
    }
    files.putAll(MavenWrapper.filesFor(folder));
    // A team's own one is no obstacle, and stays as it is.
    if (!Files.exists(folder.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS)) {
      files.put(".gitignore", "target/\n");
    }
    return files;
  }

  private Map<String, String> locations() {
    String toApp = path(folder, app);
    String toProject = path(repository(), folder);
    return Map.of(
        "appInXml", toApp.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"),
        "appInProperties", toApp.replace("\\", "\\\\"),
        "mockApp",
            devServer
                .map(url -> "value = %s, devServer = %s"
                    .formatted(JavaText.literal(toApp), JavaText.literal(url.toString())))
                .orElse(JavaText.literal(toApp)),
        "projectInYaml", yaml(toProject),
        "reportInYaml", yaml(toProject + "/target/opa-report"));
  }

  private String serveStep(URI url) {
    Path npmProject = nearestWith("package.json", app);
    return Resources.filled(
        "init/serve-step.yml.txt",
        Map.of(
            "npmProjectInYaml", yaml(path(repository(), npmProject)),
            "port", String.valueOf(url.getPort() < 0 ? 80 : url.getPort())));
  }

  private String nodeStep(NpmProject npm) {
    return Resources.filled(
        "init/node-step.yml.txt",
        Map.of(
            "npmProjectInYaml",
            yaml(path(repository(), npm.folder())),
            "install",
            (npm.installer().isNpm() ? "" : "corepack enable && ")
                + npm.installer().command()));
  }

  private String artifactId() {
    String name = String.valueOf(folder.getFileName());
    return name.matches("\\w[\\w.-]*") ? name : "journeys";
  }

  private static String imports(FirstCheck check) {
    return Stream.concat(
            Stream.of(
                "io.github.opa4j.Opa",
                "io.github.opa4j.backend.MockApp",
                "io.github.opa4j.backend.MockBackend",
                "io.github.opa4j.junit.OpaTest",
                "org.junit.jupiter.api.Test"),
            check.needsPageClass() ? Stream.of(check.imported()) : Stream.empty())
        .sorted()
        .map(type -> "import " + type + ";\n")
        .collect(Collectors.joining());
  }

  /** Relative where it can be, so that the project works in any clone. */
  private static String path(Path from, Path to) {
    return from.equals(to) ? "." : PathText.from(from, to);
  }

  private static String yaml(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
