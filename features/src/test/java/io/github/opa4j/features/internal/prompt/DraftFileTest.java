package io.github.opa4j.features.internal.prompt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.features.internal.live.TypedStep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftFileTest {
  @TempDir
  Path folder;

  private static List<TypedStep> steps(String... typed) {
    return Stream.of(typed).map(TypedStep::parse).toList();
  }

  @Test
  void writesAFeatureThatReadsBackAsItWasTyped() {
    Path path = folder.resolve("new/cart.feature");
    List<TypedStep> steps = steps(
        "And a",
        "Given b:\n|x\\|y|\\\\|\n||Größe\\n|",
        "Then c\n\"\"\"json\n {\n\\\"\\\"\\\"\n\"\"\"");

    new DraftFile(path).write(steps);

    assertThat(path).hasContent("""
        Feature: cart

          Scenario: Journey 1
            Given a
            And b:
              | x\\|y | \\\\      |
              |      | Größe\\n |
            Then c
              \"""json
               {
              \\"\\"\\"
              \"""
        """);
  }

  @Test
  void keepsWhatTheFileHeldAndWhatIsSavedMeanwhile() throws IOException {
    String held =
        "Feature: F\r\n  Background:\r\n    Given b\r\n  Scenario: Journey 1\r\n    When a";
    Path path = Files.writeString(folder.resolve("f.feature"), held);
    DraftFile file = new DraftFile(path);
    assertThat(file.background()).hasToString("[Given b]");

    file.write(steps("When a"));
    Files.writeString(path, Files.readString(path).replace("Journey 2", "Mine") + "# end\r\n");
    file.write(steps("When a", "Then c"));

    assertThat(Files.readString(path))
        .isEqualTo(held + "\r\n\r\n  Scenario: Mine\r\n    When a\r\n    Then c\r\n# end\r\n");
  }

  @Test
  void undoingTheOnlyStepLeavesNoEmptyScenario() {
    DraftFile file = new DraftFile(folder.resolve("f.feature"));

    file.write(steps("When a"));
    file.write(List.of());

    assertThat(file.path).hasContent("Feature: f");
  }

  @Test
  void refusesAFileThatARunCouldNotRead() throws IOException {
    Path german =
        Files.writeString(folder.resolve("de.feature"), "# language: de\nFunktionalität: F\n");
    Path prose = Files.writeString(folder.resolve("notes.feature"), "Buy milk\n");

    assertThatThrownBy(() -> new DraftFile(folder.resolve("notes.txt")))
        .hasMessageEndingWith(
            "notes.txt must end in .feature, or a run of its folder would pass over it.");
    assertThatThrownBy(() -> new DraftFile(german).background())
        .hasMessageContaining("de.feature cannot take");
    assertThatThrownBy(() -> new DraftFile(prose).background())
        .hasMessageContaining("notes.feature cannot take another scenario");
  }
}
