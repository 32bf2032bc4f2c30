Feature: Logging in

  Scenario: An entry is skipped
    Given the log-in page is open
    Then "echo" shows "Welcome"
    When I enter "sk1pped-c0de" into the "code" field
