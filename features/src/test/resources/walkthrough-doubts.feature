Feature: Doubts

  Scenario: A fault that no request meets
    Given deleting "Invoices" fails with status 500
    And the app is open
    Then I see the "invoiceList" table

  Scenario: A property that the metadata lacks
    Given the backend has only these "Invoices":
      | ID | Nmae  |
      | 1  | Honey |
    And the app is open
    Then I see the "invoiceList" table

  Scenario: A toast from an earlier action
    Given the app is open
    When I press the "sayHelloButton" button
    And I press the "helloDialogButton" button
    Then I see the toast "Hello World"

  Scenario: A failure that the test has arranged
    Given reading "Invoices" fails with status 500
    And the app is open
    When I press the "Close" button
    Then the "invoiceList" table has 0 rows
