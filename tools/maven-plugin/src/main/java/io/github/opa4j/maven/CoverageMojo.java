package io.github.opa4j.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Fails the build if the report's JavaScript coverage is below {@code opa.coverageMinimum}. No test
 * can do that, since coverage is whole only when all forks have ended.
 */
@Mojo(name = "coverage", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CoverageMojo extends AbstractMojo {
  /** The report's folder. Name it here too if {@code opa.properties} moves it. */
  @Parameter(property = "opa.reportDir", defaultValue = "${project.build.directory}/opa-report")
  File reportDir;

  /** Whether to pass over a report, which is then that of an earlier build. */
  @Parameter(property = "skipTests", defaultValue = "false")
  boolean skip;

  /** For Maven to call. */
  public CoverageMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    Path shortfall = reportDir.toPath().resolve("coverage-shortfall.txt");
    try {
      if (!skip && Files.exists(shortfall)) {
        throw new MojoFailureException(
            Files.readString(shortfall).strip() + " See " + shortfall.resolveSibling("index.html"));
      }
    } catch (IOException e) {
      throw new MojoFailureException("Cannot read " + shortfall, e);
    }
  }
}
