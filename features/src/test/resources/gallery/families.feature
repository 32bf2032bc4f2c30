Feature: Families of controls, in the words of someone who sees only the screen

  Scenario: Web components
    Given the app is open at "index.html?page=WebComponents&libs=sap.ui.webc.main"
    When I check the "Urgent" checkbox
    And I select "Large" in the "Size" field
    And I select the row "Salt" in the "stock" table
    Then the "Urgent" checkbox is checked
    And the "Size" field has the value "Large"
    And the "stock" table has 1 selected row
    When I press the "Send" button
    And I press the "Yes" button in the "Send it?" dialog
    Then I do not see the "Send it?" dialog

  Scenario: Calendars
    Given the app is open at "index.html?page=Calendars&libs=sap.ui.unified"
    When I press the "30" day in the "days" calendar
    Then the "days" calendar has "2026-04-30" selected
    When I select "July 6, 2026" in the "Team" calendar
    Then I see the "Holiday" appointment
    When I press the "Open Picker" button in the "Delivery" field
    And I select "12" in the "Delivery" field
    Then the "Delivery" field has the value "Mar 12, 2026"

  Scenario: Cards
    Given the app is open at "index.html?page=Cards&libs=sap.f,sap.ui.integration"
    When I press the "Revenue" card
    Then I see the text "header"
    Then I see the text "North" in the "Sales" card

  Scenario: A list report
    Given the app is open at "index.html?page=Report&libs=sap.ui.fl,sap.ui.mdc"
    When I filter the "filters" filter bar by "Name" with "Milk"
    And I select "Narrow" in the "Wide" variant
    Then the "Products" table has 1 row
    When I press the "Settings" button
    And I select "Shelf" in the "View Settings" dialog
    And I press the "OK" button
    Then the "Products" table contains:
      | Name | Shelf |
      | Milk | A     |
