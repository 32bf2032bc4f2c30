Feature: Counting
  Scenario: At first
    Given the app
    Then it says none
