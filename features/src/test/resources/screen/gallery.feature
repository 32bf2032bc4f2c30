Feature: Names on the gallery

  Scenario: Each finds its control
    Given the app is open at "index.html?case=gallery"
    Then I see the "days" control
    And each name that inspect prints finds its own control
