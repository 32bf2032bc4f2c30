package io.github.opa4j.features.internal.gherkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.Step;
import io.cucumber.core.resource.Resource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Goes through Cucumber's own entry, which has to find this parser. */
class ForgivingParserTest {
  private static final String CLEAN =
      "Feature: F\n  Scenario: S\n    Then I see the text \"Größe €\"\n";
  private static final String START = "Feature: F\nScenario: S\n";

  private static List<String> stepsOf(byte[] file) {
    Resource resource = new Resource() {
      @Override
      public URI getUri() {
        return URI.create("classpath:a.feature");
      }

      @Override
      public InputStream getInputStream() {
        return new ByteArrayInputStream(file);
      }
    };
    return new FeatureParser(UUID::randomUUID)
        .parseResource(resource).orElseThrow().getPickles().stream()
            .flatMap(scenario -> scenario.getSteps().stream())
            .map(Step::getText)
            .toList();
  }

  static Stream<byte[]> savedFiles() {
    return Stream.of(
        ("\uFEFF" + CLEAN).getBytes(UTF_8),
        ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
        CLEAN.getBytes(Charset.forName("windows-1252")),
        CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
        CLEAN.replace("\n", "\r").getBytes(UTF_8),
        CLEAN.replace("  ", "\t").replace("Then ", "Then\t").getBytes(UTF_8),
        CLEAN.replace("  ", "\u00a0").replace("Then ", "Then\u00a0").getBytes(UTF_8),
        "\uFEFF# language: de\r\nFunktionalität: F\r\nSzenario: S\r\nDann\tI see the text \"Größe €\""
            .getBytes(UTF_8),
        CLEAN.replace("F\n", "F\n  When people buy, they pay.\n").getBytes(UTF_8),
        CLEAN.replace("S\n", "S\n  - And so on\n  1. Pay first\n").getBytes(UTF_8),
        CLEAN.replace("F\n", "F\n  When the list is empty\n  it says so.\n").getBytes(UTF_8),
        CLEAN.replace("S\n", "S\n  given time, it works\n").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedFiles")
  void readsFilesAsPeopleSaveThem(byte[] file) {
    assertThat(stepsOf(file)).containsExactly("I see the text \"Größe €\"");
  }

  @Test
  void takesMarkupInAnOutlineForText() {
    String outline =
        "Feature: F\nScenario Outline: S\nThen I see <b><x></b>\nExamples:\n|x|why|\n|1|2|";

    assertThat(stepsOf(outline.getBytes(UTF_8))).containsExactly("I see <b>1</b>");
  }

  static Stream<Arguments> slips() {
    return Stream.of(
        arguments(
            START + "given the app is open\nThen I go back",
            "3: this step would not run: write the keyword exactly as \"Given \"."),
        arguments(
            START + "\n# Why\nGivn the app is open",
            "5: this step would not run: it has no keyword of the file's language."),
        arguments(
            START + "Given the app is open\nWhen: I go back",
            "4: write the keyword exactly as \"When \"."),
        arguments(
            START + "Given the app is open\nScenario Next",
            "4: write the keyword exactly as \"Scenario:\"."),
        arguments(
            "Feature: F\nScenario S\nGiven the app is open",
            "3: this step would not run, because it is in no scenario."),
        arguments(
            START + "Given the app is open\nI go back",
            "4: this line does not belong here. A step starts with a keyword such as \"When\""),
        arguments(
            "Scenario: S\nGiven the app is open", "1: the file must start with \"Feature:\"."),
        arguments(
            "Feature: F\nSzenario: S\nWenn ich bestelle\nScenario: T\nThen I go back",
            "2: this scenario would not run: this keyword needs the first line \"# language: de\"."),
        arguments(
            START + "Then I go back\nSzenario: T\nDann I go back",
            "4: this keyword needs the first line \"# language: de\""),
        arguments(
            START + "Gegeben sei the app is open\nThen I go back",
            "3: this step would not run: it has no keyword of the file's language."),
        arguments("Feature: F\nDann I go back", "2: this step would not run, because it is in no"),
        arguments(
            "Feature: F\n- Then I go back", "2: this step would not run, because it is in no"),
        arguments(
            START + "Then <a>\nExamples:\nThen I go back\n| a |\n| 1 |",
            "5: this step would not run"),
        arguments("Funktionalität: F", "1: this keyword needs the first line \"# language: de\"."),
        arguments("# language: xx\nFeature: F", "1: Language not supported: xx"),
        arguments(START + "Then a:\n| a | b |\n| 1 |", "5: this row has another number of cells"),
        arguments(START + "Then a:\n| a | b\n| 1 | 2", "4: this row does not end in a |"),
        arguments(START + "Then a:\n\"\"\"\ntext", "5: a doc string is not closed."),
        arguments("Feature: F\nScenario Outline: S\nThen <a>", "2: this outline has no examples."),
        arguments(START + "Then <a>\nExamples:\n| a |", "4: these examples have no rows"),
        arguments(
            START + "Then <nmae>\nExamples:\n| name |\n| Ada |",
            "3: the examples have no column \"nmae\". Did you mean <name>?"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void namesTheLineAndCauseOfASlip(String file, String message) {
    assertThatThrownBy(() -> stepsOf(file.getBytes(UTF_8)))
        .hasMessageStartingWith("a.feature:" + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- Then I go back", "1. Then I go back", "2) And I go back", "• When the order is shipped",
        "> Then I go back", "**Then** I go back", "- [ ] Then I go back", "Step 1: Then I go back"
      })
  void refusesAStepBehindAMark(String line) {
    assertThatThrownBy(() -> stepsOf((START + line + "\nThen I go back").getBytes(UTF_8)))
        .hasMessage(
            "a.feature:3: this step would not run: nothing may stand before its keyword.\n  "
                + line);
  }
}
