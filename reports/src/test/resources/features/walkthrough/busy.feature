Feature: Waiting

  Scenario: A busy list
    Given the walkthrough is open
    Then a slow search for "Milk" is seen before its answer
