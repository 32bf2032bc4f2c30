package io.github.opa4j.maven;

import io.github.opa4j.generator.Generation;
import io.github.opa4j.generator.GeneratorException;
import io.github.opa4j.generator.PageGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Generates a page class for each XML view and fragment of an app, and adds them to the build. */
@Mojo(name = "pages", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class PagesMojo extends AbstractMojo {
  /** The app's webapp folder, or the project that holds it. */
  @Parameter(defaultValue = "${project.basedir}")
  File app;

  /** The package of the generated classes. */
  @Parameter(defaultValue = "pages")
  String packageName;

  /** Whether the classes are compiled with the main sources, for a library of page objects. */
  @Parameter(defaultValue = "false")
  boolean mainSources;

  /** Your own typed controls: each element is named after a UI5 class, and holds a Java class. */
  @Parameter
  Map<String, String> types = Map.of();

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** For Maven to call. */
  public PagesMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    // A folder for each package, so that the classes of a renamed one drop out of the build.
    Path folder = Path.of(
        project.getBuild().getDirectory(),
        mainSources ? "generated-sources" : "generated-test-sources",
        "opa-" + packageName);
    Generation generation;
    try {
      generation = new PageGenerator(app.toPath(), packageName, types).writeTo(folder);
    } catch (GeneratorException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    if (mainSources) {
      project.addCompileSourceRoot(folder.toString());
    } else {
      project.addTestCompileSourceRoot(folder.toString());
    }
    getLog().info("Generated " + generation.summary());
    reportWithoutId(generation);
    generation.warnings().forEach(warning -> getLog().warn(warning.toString()));
  }

  /** The list goes into a file, and only a build that changes it speaks of it. */
  private void reportWithoutId(Generation generation) throws MojoFailureException {
    Path file =
        Path.of(project.getBuild().getDirectory(), "opa-" + packageName + "-without-id.txt");
    List<String> lines = generation.withoutIdReport();
    try {
      if (lines.isEmpty()) {
        Files.deleteIfExists(file);
      } else if (!Files.exists(file) || !Files.readAllLines(file).equals(lines)) {
        Files.write(file, lines);
        getLog().info(lines.get(0) + " " + file);
      }
    } catch (IOException e) {
      throw new MojoFailureException("Could not write " + file + ": " + e, e);
    }
  }
}
