Feature: Reuse components

  Scenario: One component is shown twice, with its own data and the host's model
    Given the app is open
    When I press the "Add" button in the "apples" component
    And I press the 2nd "Add" button
    Then the "count" text in the "apples" component shows "Apples: 1"
    And the "count" text in the "eggs" component shows "Eggs: 6"
    When I enter "Grace" into the "Shopper" field
    Then I see the text "Counted for Grace" in the "apples" component
    But I do not see the text "Counted for Grace" in the "eggs" component
    And I see the text "This line comes from a typed view." in the "Banner" view

  Scenario: A component with a JSON view is loaded late, and destroyed with its container
    Given the app is open
    Then I see the text "The notes are not loaded"
    When I press the "Open Notes" button
    And I enter "Buy eggs" into the "Note" field in the "Notes" view
    And I press the "Close Notes" button
    Then the "notes" component is destroyed
    When I press the "Open Notes" button
    Then the "Note" field is empty

  Scenario: A faceless component does the sums
    Given the app is open
    When I enter "10" into the "Net price" field
    And I press the "Add Tax" button
    Then I see the text "Gross price: 12.00"

  Scenario: Each nested router has its own part of the hash
    Given the app is open at "#/compare"
    When I press the row "Kettle" in the "productList" list in the "Left" control
    And I press the row "Toaster" in the "productList" list in the "Right" control
    Then the hash is "/compare&/left/products/kettle&/right/products/toaster"
    When I reload the page
    Then the "productName" text in the "leftPanel" control shows "Kettle"
    And the "productName" text in the "rightPanel" control shows "Toaster"
    When I go back
    Then the "productList" list in the "Right" control has 3 rows

  Scenario: A reuse component is tried out without its host
    Given the component in "reuse/counter" is started with:
      | title | Pears |
      | step  | 4     |
    When I press the "Add" button
    And I press the "Add" button
    Then I see the text "Pears: 8"
