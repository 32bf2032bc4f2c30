Feature: Browsing

  Scenario: Opening an invoice
    Given the walkthrough is open
    When I press "Open Dialog"
    And I press "OK"
    And I press "Milk"
    Then the supplier is "ACME"
    When the page starts to drift
