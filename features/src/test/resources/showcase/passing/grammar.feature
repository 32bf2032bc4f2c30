Feature: Steps as people guess them

  Scenario: Names are left out, and rows stand for controls
    Given the app is open at "chores.html"
    Then the table should have 3 items
    And I see the row "Kitchen"
    And the row whose "Name" is "Water" contains the text "Garden"
    When I check the checkbox in the row whose "Name" is "Sweep" in the table
    Then the 2nd row is selected
    And the "Dust" row is not selected
    And the table should contain:
      | Name  | Room   |
      | Water | Garden |
    When I choose "Friday" from the "Weekday" dropdown
    Then the "Weekday" select has value "Friday"
    When I click on the "Complain" button
    Then the dialog contains "Too many chores"
    When I click "Close" in the dialog
    Then the dialog is closed
    When I drag the row "Water" before the row "Dust"
    Then the "said" text shows "Water Before Dust"
    When I press the "Export" button
    Then the file "chores.csv" is downloaded
    And the downloaded file "chores.csv" contains "Dust,Kitchen"
    When I scroll to the text "Halfway"
    Then the "said" text shows "Reached Halfway"
    When I scroll to the "The end" link
    Then the "said" text shows "Reached The end"

  Scenario: Things go by their looks
    Given the app is open at "looks.html"
    When I press the "Cart" button
    Then the "said" text shows "Warenkorb"
    When I press the "Next" button
    Then the "said" text shows "One week on"
    When I press the "Key" icon
    Then the "said" text shows "Show the Key"
    When I press the "View all" link
    Then the "said" text shows "View all"
    And the "Customer" field shows "Beacon"
    And the "Manager" field shows "Ada"
    And the "Town" field shows "Leeds"
    And I see the text "13" in the "Open Risks" card
    And the first input shows "Plain"
    When I press the icon in the date picker
    And I select "March 7, 2026" in the calendar
    Then the date picker has the value "2026-03-07"
    When I select "Sales" in the side navigation
    Then the side navigation has "Sales" selected
    When I collapse the "Reports" item in the side navigation
    Then I do not see the text "Sales"
    When I press the "Info" button
    Then the popover contains the text "Look closely"
    When I close the popover
    Given steps may take 100 ms
    Then `the "Gone" field shows "Plain"` fails with `hidden`
    And `I press the "Filter" button` fails with `nothing matches`
    And `the "Customer" field shows "Ada"` fails with `Actual: "Beacon"`
