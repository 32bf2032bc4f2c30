Feature: Hanging

  Scenario: First
    When a step fails with "before the kill"

  Scenario: Second
    When a step passes

  Scenario: Third
    When a step never ends
