Feature: A team's own control, kind and step

  Scenario: A built-in verb and the team's check
    Given the app is open
    When I select "High" in the "heat" dial
    Then the "heat" dial points at "High" in the "Main" view
