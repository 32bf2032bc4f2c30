Feature: Invoices

  Scenario: Searching narrows the list
    Given the app is open
    Then the "invoiceList" table has 8 rows
    When I search for "Bread"
    Then the "invoiceList" table has 2 rows
    And the "invoiceList" table contains:
      | Name       | Supplier      |
      | Seed Bread | Baltic Bakers |
      | Rye Bread  | Baltic Bakers |
    And the backend received a request for reading "Invoices" with:
      | $filter | substringof('Bread',Name) |

  Scenario: Invoices are grouped by supplier until another order is chosen
    Given the app is open
    Then the "Invoices" table has the groups:
      | ACME          |
      | Baltic Bakers |
      | Casa Verde    |
    When I select "Quantity" in the "Sort by" field
    Then the "Invoices" table has no groups
    And the "Invoices" table contains in this order:
      | Name      | Quantity |
      | Rye Bread | 2        |
      | Milk      | 4        |
      | Apples    | 30       |

  Scenario: A row opens its invoice, and back returns to the list
    Given the app is open
    When I press the row "Milk" in the "invoiceList" table
    Then the hash is "/detail/1"
    And I see the text "Leeds" in the "Detail" view
    When I go back
    Then the hash is ""
    And I see the "invoiceList" table

  Scenario: A deep link opens an invoice on a phone
    Given the device is a phone
    And the app is open at "index.html#/detail/3"
    Then the "title" of the "invoiceHeader" control is "Olive Oil" in the "Detail" view
    When I go to the hash "/detail/99"
    Then I see the text "This page does not exist."
    When I press the "Show all invoices" link
    Then the "invoiceList" table contains:
      | Name | Supplier |
      | Milk | ACME     |
