package io.github.opa4j.features.internal.record;

import static io.github.opa4j.features.internal.record.Studio.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordingTest {
  private final Recording recording = new Recording();

  private List<String> texts() {
    return recording.steps().stream().map(Step::text).toList();
  }

  @Test
  void anActAndAnOfferKeepTheirPlaces() {
    recording.put("a", List.of(step("When I type A")));
    recording.offer("b", List.of(step("Then a toast")));
    recording.put("c", List.of(step("When I press")));
    recording.put("a", List.of(step("When I type Ada")));
    assertThat(texts()).containsExactly("I type Ada", "I press");

    recording.accept("b");

    assertThat(texts()).containsExactly("I type Ada", "a toast", "I press");
  }

  @Test
  void undoTakesOneStepAndTheOffersOfAnAction() {
    recording.put("a", List.of(step("When one"), step("When two")));
    recording.put("b", List.of(step("Then a check")));
    recording.offer("c", List.of(step("Then a toast")));

    assertThat(recording.undo()).map(Step::text).hasValue("a check");
    assertThat(recording.offers()).containsExactly("c");
    assertThat(recording.undo()).map(Step::text).hasValue("two");
    assertThat(recording.offers()).isEmpty();
    assertThat(texts()).containsExactly("one");
    recording.undo();
    assertThat(recording.undo()).isEmpty();
  }

  @Test
  void theTerminalGetsTypingOnceAndIsToldWhatIsRemoved() {
    List<String> lines = new ArrayList<>();
    Echo echo = new Echo(lines::add);
    Step typed = step("When I enter \"Ada\" into it");

    echo.update(List.of(step("When I enter \"A\" into it")));
    echo.update(List.of(typed));
    echo.update(List.of(typed, step("When I press it")));
    echo.update(List.of(typed));

    assertThat(lines)
        .containsExactly(
            "  When I enter \"Ada\" into it", "  When I press it", "- When I press it");
  }
}
