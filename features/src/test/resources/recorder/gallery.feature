Feature: What a person does in the gallery, for the recorder to watch

  Scenario: Text fields
    Given the app is open at "index.html?page=Inputs"
    When I enter "Ada \"L\" \{env>HOME}" into the "name" field
    And I select "Spain" in the "tabular" field
    And I add the token "third" to the "tags" field
    And I remove the token "The first long token" from the "tags" field
    And I select "Sweden" in the "countries" field
    And I fill in the form:
      | notes | One\nTwo |
    And I enter "123-ab" into the "mask" field
    And I search for "Milk" in the "search" field
    Then the "name" field has the value "Ada \"L\" \{env>HOME}"
    And the "tabular" field has the value "Spain"
    And the "tags" field has the values:
      | The second long token |
      | third                 |
    And the "countries" field has the value "Sweden"
    And the "notes" field has the value "One Two"
    And the "mask" field has the value "123-ab"

  Scenario: Choices
    Given the app is open at "index.html?page=Choices"
    When I select "Spain" in the "Country" field
    And I select "Sweden" in the "comboBox" field
    And I select "Spain" in the "multiComboBox" field
    And I select "Sweden" in the "multiComboBox" field
    And I deselect "Spain" in the "multiComboBox" field
    And I select "US" in the "twins" field
    And I select "Map" in the "segments" field
    And I select "Large" in the "radios" field
    And I check the "Gift" checkbox
    And I check the "switch" checkbox
    And I press the "Vetoed" checkbox
    And I select "Week" in the "hiddenSegments" field
    Then the "Country" field has the value "Spain"
    And the "comboBox" field has the value "Sweden"
    And the "multiComboBox" field has the value "Sweden"
    And the "selectedKey" of the "twins" field is "US"
    And the "segments" field has the value "Map"
    And the "radios" field has the value "Large"
    And the "Gift" checkbox is checked
    And the "switch" checkbox is checked
    And the "hiddenSegments" field has the value "Week"

  Scenario: Dates
    Given the app is open at "index.html?page=Dates"
    When I enter "2031-02-03" into the "plain" field
    And I press the "Open Picker" button in the "long" field
    And I select "12" in the "long" field
    And I enter "16:05" into the "time" field
    And I enter "2031-02-03 - 2031-03-15" into the "range" field
    Then the "plain" field has the value "2031-02-03"
    And the "long" field has the value "2001-01-12"
    And the "time" field has the value "16:05"
    And the "range" field has the value "2031-02-03 - 2031-03-15"

  Scenario: Numbers
    Given the app is open at "index.html?page=Numbers"
    When I enter "1234.5" into the "step" field
    And I enter "125" into the "slider" field
    And I enter "4" into the "rating" field
    Then the "step" field has the value "1234.5"
    And the "slider" field has the value "125"
    And the "rating" field has the value "4"

  Scenario: Buttons and menus
    Given the app is open at "index.html?page=Buttons"
    When I press the "Sales" tile
    And I choose "Export > PDF" from the "File" button
    Then the "log" text contains the text "PDF"
    When I choose "Later" from the "split" button
    Then the "log" text contains the text "Later"
    When I choose "Reject" from the "Decide" button
    Then the "log" text contains the text "Reject"
    When I choose "Print" from the "hiddenMenu" button
    Then the "log" text contains the text "Print"

  Scenario: Rows
    Given the app is open at "index.html?page=Lists"
    When I select the row "Milk" in the "goods" table
    And I enter "7" into the "stock" field in the row "Milk" in the "goods" table
    And I press the link in the row "Bread" in the "goods" table
    And I press the "Buy Milk" button
    And I select "Bread" in the "list" list
    Then the "goods" table has 1 selected row
    And the "stock" field in the row "Milk" in the "goods" table has the value "7"
    And the "list" list has "Bread" selected

  Scenario: A list that is left by a click beside it
    Given the app is open at "index.html?page=Choices"
    When I press the "Select Options" button in the "multiComboBox" field
    And I press the checkbox in the row "Spain" in the popover
    And I press the "Choices" text
    Then the "multiComboBox" field has the value "Spain"
