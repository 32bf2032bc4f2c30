package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FirstCommandsTest {
  @Test
  void areWrittenForTheSystemsShells() {
    Path project = Path.of("Ann's tests");

    assertThat(FirstCommands.of(project, false)).endsWith("cd 'Ann'\\''s tests' && mvn verify");
    assertThat(FirstCommands.of(project, true))
        .endsWith("pushd \"Ann's tests\"", "mvn verify")
        .noneMatch(line -> line.contains("#"));
  }
}
