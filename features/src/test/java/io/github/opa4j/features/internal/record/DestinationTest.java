package io.github.opa4j.features.internal.record;

import static io.github.opa4j.features.internal.record.Studio.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DestinationTest {
  private static final List<Step> STEPS =
      List.of(step("When I go back"), step("When I go forward"));
  private static final String EXISTING = """
      Feature: Shop
        Background:
          Given the app is open

        Scenario: Journey 1
            When I fill in the form:
              | Name | Ada |

        # The second
        @slow
        Scenario: Pay
          When I reload the page
      """;

  @TempDir
  Path folder;

  private Destination into(Path file, String from) {
    return new Destination(
        file, from, Settings.load().with("opa.url", "http://localhost/"), List.of());
  }

  private Path existing() throws IOException {
    return Files.writeString(folder.resolve("shop.feature"), EXISTING);
  }

  @Test
  void aNewFileIsNamedAfterItself() {
    Path file = folder.resolve("new/first-order.feature");

    into(file, "").write(STEPS);

    assertThat(file).hasContent("""
        Feature: first-order

          Scenario: Journey 1
            When I go back
            And I go forward
        """);
  }

  @Test
  void anExistingFileGetsAScenarioThatStartsAfterItsBackground() throws IOException {
    Destination destination = into(existing(), "");

    destination.write(STEPS);

    assertThat(destination.inherited).map(Step::text).containsExactly("the app is open");
    assertThat(folder.resolve("shop.feature"))
        .hasContent(
            EXISTING + "\n  Scenario: Journey 2\n    When I go back\n    And I go forward\n");
  }

  @Test
  void aScenarioOfTheSameFileIsExtendedInPlace() throws IOException {
    Path file = existing();
    Destination destination = into(file, file + ":5");

    destination.write(STEPS.subList(0, 1));
    destination.write(List.of());
    destination.write(STEPS);

    assertThat(destination.inherited).hasSize(2);
    assertThat(file)
        .hasContent(
            EXISTING.replace("Ada |\n", "Ada |\n      When I go back\n      And I go forward\n"));
  }

  @Test
  void aScenarioOfAnotherFileIsCopied() throws IOException {
    assertThat(into(folder.resolve("other.feature"), existing().toString()).copied)
        .map(Step::text)
        .containsExactly("the app is open", "I reload the page");
  }

  @Test
  void whatOthersHaveWrittenIsKept() throws IOException {
    Path file = existing();
    Path upload = Files.writeString(folder.resolve("a.txt"), "mine");
    Destination destination = into(file, "");
    Files.writeString(file, "# edited\n" + EXISTING);

    destination.write(STEPS);

    assertThat(file).content().startsWith("# edited").contains("I go forward");
    assertThat(destination.putBeside("a.txt", new byte[] {1})).endsWith("which was there already.");
    assertThat(upload).hasContent("mine");
    destination.putBeside("../b.txt", new byte[] {'b'});
    assertThat(folder.resolve("b.txt")).hasContent("b");
  }

  @Test
  void whatCannotTakeARecordingIsRefused() throws IOException {
    Path java = Files.writeString(folder.resolve("OldIT.java"), "class OldIT {}");
    Path german =
        Files.writeString(folder.resolve("de.feature"), "# language: de\nFunktionalität: A\n");
    Path broken = Files.writeString(folder.resolve("broken.feature"), "no Gherkin\n");
    Path slow = Files.writeString(
        folder.resolve("slow.feature"),
        "Feature: A\nScenario: B\nGiven the backend answers after 4 ms");

    assertThatThrownBy(() -> into(folder.resolve("a.txt"), ""))
        .hasMessageEndingWith("a.txt must end in .feature or .java.");
    assertThatThrownBy(() -> into(java, ""))
        .hasMessageEndingWith("exists, and a recording in Java needs a new file.");
    assertThatThrownBy(() -> into(folder.resolve("my-test.java"), ""))
        .hasMessage("my-test cannot be the name of a Java class.");
    assertThatThrownBy(() -> into(german, "")).hasMessageContaining("de.feature cannot take");
    assertThatThrownBy(() -> into(broken, ""))
        .hasMessageContaining("broken.feature cannot take another scenario");
    assertThatThrownBy(() -> into(folder.resolve("NewIT.java"), slow.toString()))
        .hasMessageStartingWith(
            "The recorder cannot write this step in Java: Given the backend answers after 4 ms");
  }
}
