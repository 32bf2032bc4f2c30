Feature: Controls

  Background:
    Given the app is open

  Scenario: Pointer, keys and menus
    When I hover over the "Photo" button
    Then the "said" text shows "Hovered"
    When I double-press the "Photo" button
    Then I see the text "Opened"
    When I right-press the "Photo" button
    And I choose "Rename" from the open menu
    Then the "said" text shows "Rename"
    When I choose "Export > PDF" from the "File" button
    Then the "said" text shows "PDF"
    When I press the key "Ctrl+Y"
    Then the "said" text shows "Shortcut"
    When I press the key "Enter" on the "City" field
    Then the "said" text shows "Submitted"
    And the "City" field is focused
    And the "Tags" field is not focused

  Scenario: Names, positions and places
    Then I see the "Add" button
    And I do not see the "Add" link
    And the "Locked" button is not enabled in the "buttons" control in the "Main" view
    And the "buttons" control contains the text "Lock"
    When I press the last "Add" button
    Then I see the text "Second"
    When I press the 1st "Add" button in the "buttons" control
    Then I see the text "First"
    When I press the "Say \"it\" in the \"Main\" view" button
    Then I see the text 'Quoted'
    When I press the button in the last row in the "notes" list
    Then the "said" text shows "Feed the cat"
    When I press the "Read" button in the row "Water the plants" in the "Notes" list in the "Main" view
    Then the "said" text shows "Water the plants"
    When I search for "x" in the "notes" list
    Then I see the text "Notes searched"
    When I search for "x" in the "treeSearch" field
    Then I see the text "Tree searched"

  Scenario: Fields
    When I add the token "red" to the "Tags" field
    And I add the token "green" to the "Tags" field
    And I remove the token "red" from the "Tags" field
    Then the "Tags" field has the values:
      | green |
    And the "Tags" field is not empty
    And the "Pending" field shows "4"
    When I add the token "Red" to the "Colours" field
    And I add the token "Blue" to the "Colours" field
    And I remove the token "Red" from the "Colours" field
    Then the "Colours" field has the values:
      | Blue |
    When I type "Li" into the "City" field
    Then the "City" field offers:
      | Lisbon |
      | Lima   |
    When I select "Lima" in the "City" field
    Then the "City" field has the value "Lima"
    When I enter "\{i18n>raw}" into the "City" field
    Then the "value" of the "City" field is "\{i18n>raw}"
    When I upload "letter.txt" with the "Attachment" field
    Then the "Attachment" field has the value "letter.txt"
    And the "Express" checkbox is not checked
    When I check the "Express" checkbox
    Then the "Express" checkbox is checked

  Scenario: Rows
    When I select the row "Feed the cat" in the "notes" list
    Then the 2nd row in the "notes" list is selected in the "Main" view
    When I deselect the 2nd row in the "notes" list
    Then the "notes" list has 0 selected rows
    And I do not see the field in the first row in the "notes" list
    And I do not see the text "Feed the cat" in the "seasons" list
    When I expand the row "Fruit" in the "catalog" list
    Then the "catalog" list contains in the "Main" view:
      | Title |
      | Plum  |
    And the "catalog" list contains: in the "Main" view
      | Title |
      | Pear  |
    When I collapse the row "Fruit" in the "catalog" list
    Then the "catalog" list in the "Main" view has 1 row

  @doubtful
  Scenario: A tab in the overflow, in a panel
    When I expand the "Address" control
    Then I do not see the "Holiday address" tab
    When I press the "Holiday address" tab
    Then the "Holiday address" tab is selected
    When I collapse the "Address" control
    Then I do not see the "tabs" control

  Scenario: Native alerts and accessibility
    When I press the "Ask" button
    And I answer the native alert with "Ada"
    Then I see the text "Answer: Ada"
    When I press the "Ask" button
    And I dismiss the native alert
    Then I see the text "Answer: null"
    And there are no accessibility violations in the "buttons" control
    And there are no accessibility violations except "label, aria-valid-attr-value"
    And the page has no accessibility violations except:
      | color-contrast        |                        |
      | label                 | the "unlabelled" field |
      | label                 | the "colours" control  |
      | aria-valid-attr-value | the "unlabelled" field |
    And the "unlabelled" field has no accessibility violations except:
      | label                 |
      | aria-valid-attr-value |

  @doubtful
  Scenario: A toast that a step has checked counts no more
    Then I do not see the toast "Saved"
    When I press the "Save" button
    Then I see the toast "Saved"
    And I do not see the toast "Saved"
    And I do not see the text "Saved"

  Scenario: An error is expected
    When I press the "Greet" button
    Then the app has reported the error "greeting is broken"
    And there are no page errors
