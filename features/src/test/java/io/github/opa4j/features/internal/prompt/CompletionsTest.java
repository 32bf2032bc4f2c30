package io.github.opa4j.features.internal.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionsTest {
  private static final Completions COMPLETIONS = new Completions(
      new StepForms(List.of("I ring {control} {int} time(s)")),
      List.of("undo"),
      () -> List.of(
          new Name("the \"save\" button", "Save all", "Save all", true),
          new Name("the \"nameInput\" field", "Name", "Ada", true),
          new Name("the \"orders\" table", "", "", true),
          new Name("the row \"Milk\" in the \"orders\" table", "", "", true),
          new Name("the \"Milk\" text", "", "Milk", false)));

  @Test
  void completesKeywordsCommandsAndWordsUpToTheNextGap() {
    assertThat(COMPLETIONS.of("")).containsExactly("Given ", "When ", "Then ", "And ", "undo");
    assertThat(COMPLETIONS.of("un")).containsExactly("undo");
    assertThat(COMPLETIONS.of("When i hov")).containsExactly("When I hover over ");
    assertThat(COMPLETIONS.of("Then ")).contains("Then I see ").doesNotContain("Then I press ");
  }

  @Test
  void fillsAGapWithTheNamesOnTheScreen() {
    assertThat(COMPLETIONS.of("I press the \"sa"))
        .containsExactly("I press the \"Save all\" button", "I press the \"save\" button");
    assertThat(COMPLETIONS.of("I delete "))
        .containsExactly("I delete the row \"Milk\" in the \"orders\" table");
    assertThat(COMPLETIONS.of("I see the text \"A")).containsExactly("I see the text \"Ada\"");
  }

  @Test
  void offersOnlyFieldsToEnterIntoAndMinorNamesOnlyWhenBegun() {
    assertThat(COMPLETIONS.of("When I enter \"x\" into "))
        .containsExactly(
            "When I enter \"x\" into the \"Name\" field",
            "When I enter \"x\" into the \"nameInput\" field");
    assertThat(COMPLETIONS.of("I see the ")).doesNotContain("I see the \"Milk\" text");
    assertThat(COMPLETIONS.of("I see the \"M")).containsExactly("I see the \"Milk\" text");
  }

  @Test
  void goesOnAfterAControlAndKnowsATeamsSteps() {
    assertThat(COMPLETIONS.of("the \"orders\" table contains e"))
        .containsExactly("the \"orders\" table contains exactly:");
    assertThat(COMPLETIONS.of("I ring the dialog 2 t"))
        .containsExactly("I ring the dialog 2 times");
  }
}
