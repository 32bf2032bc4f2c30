Feature: Terminologies

  Scenario Outline: Registering a <person>, by i18n key
    Given the language is "<language>"
    And the terminology is "<terminology>"
    And the app is open
    When I enter "Ada" into the "{i18n>person}" field
    And I press the "{i18n>register}" button
    Then I see the toast "{i18n>registered}"
    And I see the row "Ada" in the "{i18n>people}" list
    And I see the text "<person>"
    And the "welcome" text shows "<welcome>"
    And the "hours" text shows "Open from 8 to 18"

    Examples: Supported languages
      | language | terminology | person  | welcome                  |
      | en       |             | Visitor | Welcome to Riverside     |
      | en       | clinic      | Patient | Get well at Riverside    |
      | de       | school      | Schüler | Willkommen bei Riverside |

    Examples: Another language falls back to English, without its terminology
      | language | terminology | person  | welcome              |
      | fr       | school      | Visitor | Welcome to Riverside |

  Scenario: The first terminology that has a key wins
    Given the terminology is "clinic, school"
    And the app is open
    Then I see the "Patient" field
    And I see the text "Please wait in the classroom"

  Scenario: The URL wins over the bootstrap attribute
    Given the app is open at "bootstrap.html"
    Then I see the text "Terminologies: clinic"
    Given the app is open at "bootstrap.html?sap-ui-active-terminologies=school"
    Then I see the text "Terminologies: school"

  Scenario: The component option wins over the URL
    Given the terminology is "clinic"
    And the app is open at "component.html"
    Then I see the text "Terminologies: school"

  Scenario: A component without a page takes a terminology as its option
    Given the terminology is "clinic"
    And the component in "" is started
    Then I see the "Admit" button
