package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.features.internal.advice.StepAdvice;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StepListTest {
  @Test
  void theDocsAreWhatTheDefinitionsSay() throws IOException {
    // The tests' class path has a team's kind and steps too.
    String builtIn =
        StepList.asMarkdown().replace(" `dial`,", "").replaceFirst("(?s)\n## Dials.*", "");
    Path generated =
        Files.writeString(Files.createDirectories(Path.of("target")).resolve("steps.md"), builtIn);

    assertThat(Path.of("../docs/steps.md"))
        .as("Copy features/%s to docs/steps.md", generated)
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(builtIn);
  }

  @Test
  void theTerminalListHasEveryStep() {
    assertThat(StepList.asText().lines().map(String::strip))
        .containsAll(Vocabulary.entries().stream().map(Object::toString).toList());
  }

  @Test
  void aTeamsLibraryAndKindAreListedAndAdvised() {
    String step = "Then the \"heat\" dial points at \"High\"";
    assertThat(StepList.asText()).contains("Dials\n  " + step, " dial,");
    assertThat(new StepAdvice(new StepMatcher())
            .on(new Line("Then ", "the \"heat\" dial pionts at \"High\""))
            .toString())
        .endsWith(step);
  }
}
