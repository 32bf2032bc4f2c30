Feature: Sample

  Scenario: Seeing the heading
    Given the app is open
    Then I see the text "Invoices"

  Scenario: Guessing a step
    Given the moon is made of cheese
