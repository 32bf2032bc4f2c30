Feature: Round tiles

  Background:
    Given the app is open

  Scenario: An action is plain DOM, and ends in a native alert
    Then I do not see the "Call" button
    When I press the "Ada" tile
    And I press the "Call" button
    Then I see the native alert "Call Ada"
    When I accept the native alert
    And I press the "Grace" tile
    And I press the "Remove" button in the "Grace" tile
    Then I see the native alert "Remove Grace"
    And I accept the native alert

  Scenario: Actions hide on Escape, and when the tile loses the focus
    When I press the "Ada" tile
    Then the "expanded" of the "adaTile" tile is "true"
    And I see the "Share" button in the "Ada" tile
    When I press the key "Escape"
    Then I do not see the "Share" button
    When I press the "Grace" tile
    And I press the "City" field
    Then I do not see the "Remove" button
