package io.github.opa4j.features.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.steps.StepMatcher;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepAdviceTest {
  private static final StepAdvice ADVICE = new StepAdvice(new StepMatcher());

  private static Advice on(String step) {
    return ADVICE.on(new Line("And ", step));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      I see the text “It’s late”    | It has curly quotes where straight ones belong. | I see the text "It’s late"
      I see the text „Spät“         | It has curly quotes where straight ones belong. | I see the text "Spät"
      I see  the text "a  b"        | It has a tab, a non-breaking space or two spaces between its words. | I see the text "a  b"
      I go back.                    | It has a mark at its end.                       | I go back
      I press the "Save All" Button | Its capitals differ.                            | I press the "Save All" button
      I serach for "Mlik"           | A word is misspelt.                             | I search for "Mlik"
      I click the "Save" buton      | A word is misspelt.                             | I click the "Save" button
      I press the "Save" gizmo      | It has a word that is not a kind.               | I press the "Save" control
      I press the Say Hello button  | A name needs quotes.                            | I press the "Say Hello" button
      I firmly click the "OK" link  | ``                                              | I press the "OK" link
      I put "Ada" in the "A" field  | ``                                              | I enter "Ada" into the "A" field
      I never see the "OK" link     | ``                                              | I do not see the "OK" link
      """)
  void mendsTheWritersOwnLine(String step, String cause, String mended) {
    assertThat(on(step)).isEqualTo(new Advice(cause, List.of("And " + mended)));
  }

  @Test
  void withNothingToMendItShowsFormsOfTheSameVerb() {
    assertThat(on("I select the row").toString())
        .startsWith(
            "There is no such step. These are like it:\n  When I select the 2nd row in the \"…\" table")
        .doesNotContain("deselect", "Try");
    assertThat(on("the invoice gets paid").toString())
        .contains("\"opa steps\" lists the built-in ones");
    assertThat(on("I press the \"Save button").cause()).startsWith("A quote is not closed");
  }

  @Test
  void aSlipIsNeverTheOpposite() {
    assertThat(Slips.near("Select all", List.of("Deselect all", "Select All")))
        .containsExactly("Select All");
    assertThat(Slips.near("Import", List.of("Export"))).isEmpty();
  }
}
