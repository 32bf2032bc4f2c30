Feature: Steps go by what is on the screen

  Scenario: On a page of many kinds of control, which is slow to load
    Given the app is open
    Then each name that inspect prints finds its own control
    Given steps may take 500 ms
    * `I do not see the "Sales" tile` fails with `visible`
    * `I do not see the text "Archive"` fails with `visible`
    * `I do not see the "Date" text in the "grid" table` fails with `row`
    Given steps may take 15000 ms
    When I press the "22" control in the "days" control
    Then the "picked" text shows "picked 22"
    Then I see the "Plain card" tile
    And I see the row "North" in the list in the "Sales" tile
    When I enter "Leeds" into the "Your town" field
    And I check the "Urgent" checkbox
    And I press the "Send" button
    Then the "Your town" field shows "Leeds"
    And the "Urgent" checkbox is checked
    When I check the "Red" checkbox
    Then the row "Red" in the "colours" list is selected
    Then I see the text "Red"
    When I press the "Red" text
    When I check the "Select All" checkbox in the "grid" table
    Then the "grid" table has 6 selected rows
    Then the first row in the "colours" list contains the text "Red"
