Feature: The backend's clock

  Scenario: It follows the browser's
    Given today is "2131-12-31 23:30"
    When 1 hour passes
    Then the backend's year is 2132
