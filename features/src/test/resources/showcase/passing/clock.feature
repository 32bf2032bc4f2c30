Feature: The clock

  Scenario: A session ends
    Given today is "2031-05-09"
    And the app is open at "clock.html"
    Then I see the text "May 9, 2031"
    When 30 minutes pass
    Then I see the text "Your session has ended"

    Given the script "flags.js" runs before the app
    Then I see the text "New checkout"

    Given today is "2031-12-31 23:30"
    Then I see the text "December 31, 2031"
    And `today is "9.5.2031"` fails with `"9.5.2031" is no date. Write it as "2031-05-09"`
