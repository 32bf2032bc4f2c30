Feature: Editing orders

  Scenario: A new order is checked before it is saved
    Given the app is open
    When I press the "Create" button
    And I enter "100" into the "Quantity" field
    And I press the "Save" button
    Then the "Quantity" field has the error "Enter a quantity from 1 to 99"
    And the "Customer" field has the value state "Error"
    And the app has reported the message "Enter a customer"
    And the backend received 0 requests for calling "draftActivate"
    When I press the "Messages" button
    And I fill in the form:
      | Customer      | Echo Cycles |
      | Quantity      | 9           |
      | Delivery date | 2030-05-06  |
      | Country       | Spain       |
      | Express       | true        |
    And I press the "Save" button
    Then I see the toast "Order saved"
    And the "orderTable" table has 5 rows
    And the backend now has these "Orders":
      | Customer    | Quantity | DeliveryDate | Country | Express | IsActiveEntity |
      | Echo Cycles | 9        | 2030-05-06   | ES      | true    | true           |

  Scenario: A draft outlasts a reload, until it is discarded
    Given the app is open
    When I press the row "Bistro Lumen" in the "orderTable" table
    Then the "layout" of the "columns" control is "TwoColumnsBeginExpanded"
    And the "Quantity" field is not editable
    When I press the "Edit" button
    And I enter "4" into the "Quantity" field
    And I uncheck the "Express" checkbox
    Then the backend received a request for updating "Orders" with:
      | Quantity | 4 |
    When I reload the page
    Then the form shows:
      | Customer      | Bistro Lumen |
      | Quantity      | 4            |
      | Delivery date | 2030-03-11   |
      | Express       | false        |
    When I press the "Discard Draft" button
    Then the "Quantity" field has the value "3"
    And the backend now has 4 "Orders"

  Scenario: Deleting asks first
    Given the app is open at "#/orders/4"
    When I press the "Delete" button
    Then I see the "Delete Order" dialog
    When I press the "Delete" button
    Then I see the toast "Order deleted"
    And I do not see the row "Delta Books" in the "orderTable" table
    And the backend received a request for deleting "Orders"
