Feature: An in-page mock answers in the backend's place

  Scenario: A check that would pass
    Given the app is open at "?mock"
    Then the backend received 0 requests for reading "Notes"

  Scenario: A check that fails without knowing why
    Given the app is open at "?mock"
    Then the backend now has 5 "Notes"
