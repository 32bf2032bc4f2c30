Feature: Invoices

  Scenario: Listing the invoices
    Given the app is open
    Then the "invoiceList" table has 8 rows
