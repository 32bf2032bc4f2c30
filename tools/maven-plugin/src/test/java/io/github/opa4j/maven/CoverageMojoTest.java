package io.github.opa4j.maven;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageMojoTest {
  @Test
  void failsOnlyWhileTheReportHasAShortfall(@TempDir Path report) throws IOException {
    CoverageMojo mojo = new CoverageMojo();
    mojo.reportDir = report.toFile();
    assertThatCode(mojo::execute).doesNotThrowAnyException();

    Files.writeString(report.resolve("coverage-shortfall.txt"), "It is too low.");

    assertThatThrownBy(mojo::execute)
        .hasMessage("It is too low. See " + report.resolve("index.html"));
  }
}
