package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepAdviceTest {
  private final StepAdvice advice = new StepAdvice();

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
          I click on the "Save" button             | When I press the "helloDialogButton" button
          I should see the "Save" dialog           | Then I see the "helloDialog" dialog
          I should not see the text "Saved"        | Then I do not see the text "Hello Ada"
          I enter "Ada" in the "Name" field        | When I enter "Ada" into the "Name" field
          the "orders" table should have 3 items   | Then the "invoiceList" table has 5 rows
          the app is opened                        | Given the app is open
          I serach for "Milk" in the "Master" view | When I search for "Milk"
          """)
  void suggestsTheNearestStep(String step, String nearest) {
    assertThat(advice.on(step)).isEqualTo("The nearest built-in step is:\n  " + nearest);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
          I see the text “It’s late”    | It has curly quotes where straight ones belong. | I see the text "It’s late"
          I see the text „Spät“         | It has curly quotes where straight ones belong. | I see the text "Spät"
          I see  the text "a  b"        | It has a tab, a non-breaking space or two spaces between its words. | I see the text "a  b"
          I go back.                    | It has a mark at its end.                       | I go back
          I press the "Save All" Button | Its capitals differ.                            | I press the "Save All" button
          """)
  void mendsSlips(String step, String cause, String mended) {
    assertThat(advice.on(step)).isEqualTo(cause + " Write:\n  " + mended);
  }

  @Test
  void namesWhatItCannotMend() {
    assertThat(advice.on("I press the \"Save button")).startsWith("A quote is not closed");
    assertThat(advice.on("I click the “Save” button")).startsWith("It has curly quotes");
    assertThat(advice.on("I enter \"Ada\" into the \"Name\" input"))
        .startsWith("\"input\" is not a kind. The kinds are control, button, link, field,")
        .endsWith("When I enter \"Ada\" into the \"Name\" field");
  }

  @Test
  void readsTheExpressionOfASnippet() {
    assertThat(advice.onExpression("I click {control}"))
        .endsWith("When I press the \"helloDialogButton\" button");
  }
}
