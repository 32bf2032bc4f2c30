Feature: Targets and history

  Scenario: Back and forward restore the page and its title
    Given the app is open
    When I press the "Books" button
    And I press the row "Emma" in the "bookList" list
    Then the window's title is "Emma"
    When I go back
    Then the window's title is "Books"
    When I go forward
    Then I see the text "A matchmaker gets it wrong."
    And there are no page errors
    And there are no accessibility violations

  Scenario: A target is shown without a hash change
    Given the app is open
    When I press the "About" button
    Then I see the text "This page has no hash of its own."
    And the hash is ""
    And the window's title is "About"

  Scenario: An unknown deep link is bypassed, and its back button leads home
    Given the app is open at "#/nowhere"
    Then no route matches
    And I see the text "Nothing is at /nowhere"
    When I press the "notFoundPage-navButton" button
    Then the route is "home"
