Feature: The backend

  Scenario: A slow backend needs no waiting steps
    Given the backend answers after 400 ms
    And the app is open
    When I search for "Milk"
    Then the "invoiceList" table has 1 row

  Scenario: A failing backend is reported
    Given reading "Invoices" fails with status 500
    And the app is open
    Then I see the "Error" dialog
    When I press the "Close" button
    Then the "invoiceList" table has 0 rows

  Scenario: A scenario brings its own data
    Given the backend has only these "Invoices":
      | ID | Name  | Quantity | Supplier | Status | Price |
      | 1  | Honey | 2        | ACME     | P      | 9.50  |
    And the app is open
    Then the "invoiceList" table contains exactly:
      | Name  | Status | Price    |
      | Honey | Paid   | 9.50 EUR |
