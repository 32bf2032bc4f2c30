Feature: Shipping

  Scenario: An action changes the order
    Given calling "ship" sets:
      | Status | Shipped |
    And the app is open at "#/orders/1"
    When I choose "By Air" from the "Ship" button
    Then the "Status" field shows "Shipped"
    And the "Ship" button is disabled
    And the backend received a request for calling "ship" with:
      | carrier | air |

  Scenario: Steps of the team's own use the backend, a page object and a control
    Given the carrier "air" is on strike
    And the app is open at "#/orders/1"
    When the order is shipped "By Air"
    Then the "Order Not Shipped" dialog is an error
    And I see the message box "The carrier is on strike"
    When I press the "Close" button
    And the order is shipped "By Road"
    Then I see the toast "Order shipped"
