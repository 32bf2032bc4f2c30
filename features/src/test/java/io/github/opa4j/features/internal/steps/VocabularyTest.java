package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.core.gherkin.Step;
import io.github.opa4j.features.internal.gherkin.ForgivingParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
  /** All of these run, and must pass, under {@code mvn verify}. */
  private static final List<String> PASSING = List.of(
      "src/test/resources/walkthrough",
      "src/test/resources/showcase/passing",
      "src/test/resources/showcase/pictures",
      "../examples/action-tiles/src/test",
      "../examples/components/src/test",
      "../examples/navigation/src/test",
      "../examples/orders/src/test",
      "../examples/terminologies/src/test");

  private final StepMatcher matcher = new StepMatcher();

  @Test
  void eachExampleMatchesItsOwnStepAlone() {
    assertThat(Vocabulary.entries())
        .allSatisfy(entry -> assertThat(matcher.matching(entry.example())).containsExactly(entry));
  }

  @Test
  void eachStepThatNamesAControlMayEndInAView() {
    assertThat(Vocabulary.entries())
        .filteredOn(entry ->
            entry.pattern().matches(".*\\{(control|opaTarget|opaControl|opaRow|opaScope)}.*"))
        .allSatisfy(entry -> {
          String inView = entry.example().replaceFirst("(:?)$", " in the \"Detail\" view$1");
          assertThat(matcher.matching(inView)).as(inView).containsExactly(entry);
        });
  }

  @Test
  void eachStepIsUsedInAPassingScenario() throws IOException {
    Set<Vocabulary.Entry> used = new HashSet<>();
    for (String folder : PASSING) {
      stepsIn(folder).forEach(step -> used.addAll(matcher.matching(step)));
    }

    assertThat(Vocabulary.entries()).filteredOn(entry -> !used.contains(entry)).isEmpty();
  }

  @Test
  void eachCheckIsShownToFail() throws IOException {
    List<Vocabulary.Entry> failing = stepsIn("src/test/resources/showcase/failing").stream()
        .filter(step -> step.startsWith("`"))
        .flatMap(step -> matcher.matching(step.substring(1, step.indexOf('`', 1))).stream())
        .toList();

    assertThat(Vocabulary.entries())
        .filteredOn(entry -> entry.keyword().equals("Then") && !failing.contains(entry))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I log in as \"ada\"",
        "I see the invoice \"Milk\"",
        "I select the first invoice",
        "I enter \"Ada\"",
        "the order is open",
        "the \"Milk\" invoice is selected",
        "I go to the basket"
      })
  void leavesRoomForATeamsOwnSteps(String step) {
    assertThat(matcher.read(step)).isEmpty();
  }

  @Test
  void aLongTextDoesNotOverflowTheStack() {
    assertThat(matcher.matching("I see the text \"" + "word \\\" ".repeat(5_000) + "\""))
        .hasSize(1);
  }

  private static List<String> stepsIn(String folder) throws IOException {
    List<String> steps = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file :
          files.filter(each -> each.toString().endsWith(".feature")).toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          new ForgivingParser()
              .parse(file.toUri(), in, UUID::randomUUID).orElseThrow().getPickles().stream()
                  .flatMap(scenario -> scenario.getSteps().stream())
                  .map(Step::getText)
                  .forEach(steps::add);
        }
      }
    }
    return steps;
  }
}
