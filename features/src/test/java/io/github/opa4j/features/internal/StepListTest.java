package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.features.internal.steps.Vocabulary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StepListTest {
  @Test
  void theDocsAreWhatTheDefinitionsSay() throws IOException {
    Path generated = Files.writeString(Path.of("target/steps.md"), StepList.asMarkdown());

    assertThat(Path.of("../docs/steps.md"))
        .as("Copy features/%s to docs/steps.md", generated)
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(StepList.asMarkdown());
  }

  @Test
  void theTerminalListHasEveryStep() {
    assertThat(StepList.asText().lines().map(String::strip))
        .containsAll(Vocabulary.entries().stream().map(Object::toString).toList());
  }
}
