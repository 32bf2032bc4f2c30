package io.github.opa4j.features.internal.record;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.JavaText;
import io.github.opa4j.support.text.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** A JUnit class with one test that takes the recorded steps. */
final class JavaOutput {
  private static final Pattern PACKAGE = Pattern.compile(".*/src/[^/]+/java/(.+)");

  private final Path file;
  private final String className;
  private final Optional<String> app;
  private final Optional<String> url;
  private final List<PageMethod> pages;

  JavaOutput(Path file, Settings settings, List<PageMethod> pages) {
    this.file = file.toAbsolutePath().normalize();
    this.pages = pages;
    className = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
    if (!SourceVersion.isName(className) || className.contains(".")) {
      throw new SetupException(className + " cannot be the name of a Java class.");
    }
    app = Keys.APP.givenIn(settings::get).filter(each -> !each.isEmpty());
    url = Keys.URL.givenIn(settings::get).filter(each -> !each.isEmpty());
  }

  String text(List<Step> steps) {
    JavaTargets targets = new JavaTargets(pages);
    String start = app.isPresent() ? "backend.appUrl()" : JavaText.literal(url.orElse(""));
    JavaStatements statements =
        new JavaStatements(targets, start, name -> relative(folder().resolve(name)));
    String body = steps.stream().map(statements::of).collect(Collectors.joining("\n"));
    String type = """
        @OpaTest
        %sclass %s {

          @Test
          void journey(Opa opa%s) {
        %s%s  }
        }
        """.formatted(
            app.map(this::mockApp).orElse(""),
            className,
            app.isPresent() ? ", MockBackend backend" : "",
            targets.declarations().isEmpty() ? "" : targets.declarations().indent(4) + "\n",
            body.indent(4));
    return packageLine() + JavaImports.of(type, targets.pageClasses()) + "\n" + type;
  }

  private String packageLine() {
    Matcher below = PACKAGE.matcher(PathText.of(folder()));
    String name = below.matches() ? below.group(1).replace('/', '.') : "";
    return SourceVersion.isName(name) ? "package " + name + ";\n\n" : "";
  }

  private Path folder() {
    return file.resolve("..").normalize();
  }

  /** A build runs its tests in the folder that holds {@code src}. */
  private Path workingFolder() {
    String folder = PathText.of(folder()) + "/";
    String project = folder.replaceFirst("(.*)/src/[^/]+/java/.*", "$1");
    return Path.of(project.equals(folder) ? "" : project).toAbsolutePath();
  }

  private String relative(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    boolean isBeside = absolute.startsWith(workingFolder().resolve("../..").normalize());
    return PathText.of(isBeside ? workingFolder().relativize(absolute) : absolute);
  }

  private String mockApp(String folder) {
    String path = relative(Path.of(folder));
    String value = JavaText.literal(path.isEmpty() ? "." : path);
    return "@MockApp("
        + url.map(server -> "value = " + value + ", devServer = " + JavaText.literal(server))
            .orElse(value)
        + ")\n";
  }
}
