Feature: When a request goes wrong

  Scenario: Someone else has changed the order
    Given the app is open at "#/orders/1"
    When someone else changes the "Orders" whose "ID" is "1":
      | Quantity | 50 |
    And I press the "Edit" button
    Then I see the "Conflict" dialog
    When I press the "Close" button
    Then the "Quantity" field has the value "50"

  Scenario: A failing save keeps the draft for another try
    Given calling "draftActivate" fails once with status 503
    And the app is open at "#/orders/1"
    When I press the "Edit" button
    And I enter "Alpine Gear" into the "Customer" field
    And I press the "Save" button
    Then I see the "Order Not Saved" dialog
    When I press the "Close" button
    And I press the "Save" button
    Then I see the toast "Order saved"
    And the "orderTable" table contains:
      | Order | Customer    | Status |
      | 1     | Alpine Gear | Open   |
