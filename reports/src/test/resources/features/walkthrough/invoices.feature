Feature: Invoices

  @smoke
  Scenario: Searching narrows the list
    Given the walkthrough is open
    When I look for "Milk"
    Then "invoiceList" shows "Pineapple"
    And "invoiceList" shows "ACME"
