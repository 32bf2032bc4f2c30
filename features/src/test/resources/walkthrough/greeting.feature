Feature: Greeting

  Scenario: Both buttons open the same dialog
    Given the app is open
    When I press the "helloDialogButton" button in the "HelloPanel" view
    Then I see the "helloDialog" dialog
    And the "title" of the "helloDialog" dialog is "Hello World"
    When I press the "OK" button
    Then I do not see the "helloDialog" dialog
    When I press the "Greet" button
    Then I see the "Hello World" dialog

  Scenario: The greeting follows the name
    Given the app is open
    When I enter "Ada" into the "Name" field
    Then I see the text "Hello Ada"
    And I do not see the text "Hello World"

  Scenario: Saying hello shows a toast
    Given the app is open
    When I press the "Say Hello" button
    Then I see the toast "Hello World"
    And there are no page errors

  Scenario: The app speaks German
    Given the language is "de"
    And the app is open
    When I enter "Ada" into the "{i18n>name}" field
    Then I see the text "Hallo Ada"
    And the "greeting" text shows "{i18n>hello, Ada}"

  Scenario: The dialog greets by name
    Given the app is open
    When I enter "Ada" into the "Name" field
    And I press the "helloDialogButton" button
    Then the "title" of the "helloDialog" dialog is "Hello Ada"
