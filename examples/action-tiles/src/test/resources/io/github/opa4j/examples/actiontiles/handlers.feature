Feature: Buttons without IDs

  Scenario: Handlers in the view take literals, bound values and parts of the event
    Given the app is open
    When I press the "Literals" button
    Then I see the text "Received: tea, 2, true"
    When I enter "Porto" into the "City" field
    And I press the "Bound Value" button
    Then I see the text "Received: Porto"
    When I press the "Source" button
    Then I see the text "Received: Source"
    When I press the "Parameters" button
    Then I see the text "Received: true"
    When I press the "Event" button
    Then I see the text "Received: press, sap.m.Button"
