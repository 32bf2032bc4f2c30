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
