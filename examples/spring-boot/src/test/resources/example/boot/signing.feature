Feature: Signing

  Scenario: A guest appears in the book
    Given the app is open
    When I enter "Grace" into the "name" field
    And I press the "Sign" button
    Then the "guests" list has 1 row
    And I see the text "Grace"
