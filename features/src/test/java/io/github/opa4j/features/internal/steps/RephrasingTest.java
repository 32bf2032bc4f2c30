package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RephrasingTest {
  private static final StepMatcher STEPS = new StepMatcher();

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      I click on the "I click" button                  | I press the "I click" button
      the user presses the "Save" button               | I press the "Save" button
      the user does not see "Saved"                    | I do not see the text "Saved"
      the user should see a "Save" button on the page  | I see the "Save" button
      I shouldn't see the dialog                       | I do not see the dialog
      the "Save" button should not be enabled          | the "Save" button is not enabled
      the table should have 3 items                    | the table has 3 rows
      the list should contain no entries               | the list has 0 rows
      the list shows one item                          | the list has 1 row
      the list doesn't contain the item "Milk"         | I do not see the row "Milk" in the list
      the list contains the row "Milk"                 | I see the row "Milk" in the list
      I see a message toast saying "Saved"             | I see the toast "Saved"
      I click the second item of the "Notes" list      | I press the 2nd row in the "Notes" list
      I press the third row                            | I press the 3rd row
      I press the fourth button in the fifth row       | I press the 4th button in the 5th row
      I select the "Milk" item in the list             | I select the row "Milk" in the list
      I unselect the item "Milk"                       | I deselect the row "Milk"
      I press the row where "Name" = "K2"              | I press the row whose "Name" is "K2"
      I press the row containing "K2"                  | I press the row "K2"
      I press the button labelled "OK" on the dialog   | I press the "OK" button in the dialog
      I double click the "Photo" tile                  | I double-press the "Photo" tile
      I hover the "Photo" tile                         | I hover over the "Photo" tile
      I open the value help of the "Name" field        | I press the 'Value Help' icon in the "Name" field
      I open the row "Milk"                            | I press the row "Milk"
      I hit Enter                                      | I press the key 'Enter'
      I press the "F4" key                             | I press the key "F4"
      I click "Save" in the dialog                     | I press the "Save" control in the dialog
      I switch to the "Notes" tab                      | I press the "Notes" tab
      I select the "Express" radio button              | I check the "Express" radio button
      I turn off the "Dark" switch                     | I uncheck the "Dark" switch
      I tick "Express"                                 | I check the "Express" checkbox
      I enter "Ada" in the "Name" input                | I enter "Ada" into the "Name" input
      I type "Ada" in "Name"                           | I type "Ada" into the "Name" field
      I fill in the "Name" field with "Ada"            | I enter "Ada" into the "Name" field
      I set the "Name" field to "$1"                   | I enter "$1" into the "Name" field
      I clear the "Name" field                         | I enter '' into the "Name" field
      I select "Spain" from the "Country" dropdown     | I select "Spain" in the "Country" dropdown
      the page is accessible                           | there are no accessibility violations
      the dialog has no accessibility violations       | there are no accessibility violations in the dialog
      there are no accessibility violations except:    | the page has no accessibility violations except:
      the current date is "2031-05-09"                 | today is "2031-05-09"
      2 hours have passed                              | 2 hours pass
      I search "Milk"                                  | I search for "Milk"
      I scroll down to the "Sales" card                | I scroll to the "Sales" card
      I drag the row "A" to the row "B"                | I drag the row "A" onto the row "B"
      I open the app                                   | the app is open
      the application is started                       | the app is open
      I navigate back                                  | I go back
      I refresh the page                               | I reload the page
      the "Save" button should be visible              | I see the "Save" button
      the text "Saved" is not displayed                | I do not see the text "Saved"
      the "Hello" dialog is open                       | I see the "Hello" dialog
      the dialog is closed                             | I do not see the dialog
      the "Name" field is read-only                    | the "Name" field is not editable
      the "Dark" switch is off                         | the "Dark" switch is not checked
      the "Dark" switch is on                          | the "Dark" switch is checked
      the "Name" field has value "Ada"                 | the "Name" field has the value "Ada"
      the "status" text should say "Done"              | the "status" text shows "Done"
      the dialog contains "Try again"                  | the dialog contains the text "Try again"
      """)
  void readsOtherWords(String guess, String step) {
    assertThat(STEPS.read(guess)).contains(step);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I press the first checkbox in the row whose \"Name\" is \"K2\" and \"Size\" is \"S\" in the table in the dialog",
        "the first row in the list contains the text \"Red\"",
        "the \"Milk\" row is not selected",
        "I see the last row",
        "I expand the panel",
        "I hover over the row \"Milk\"",
        "I see the \"Done\" radio button in the popup"
      })
  void eachPhraseHasOneReading(String step) {
    assertThat(STEPS.matching(step)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I see the 2nd heading",
        "the dialog does not contain \"x\"",
        "the panel is open",
        "I click \"7\" \"",
        "the \"Dark\" switch is not off"
      })
  void guessesNothingThatCouldMeanSomethingElse(String step) {
    assertThat(STEPS.read(step)).isEmpty();
  }
}
