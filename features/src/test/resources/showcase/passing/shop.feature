Feature: The verbs of typed controls

  Background:
    Given the app is open at "shop.html"

  Scenario: Tables
    Then the "stock" table has the columns:
      | Name  |
      | Stock |
    When I sort the "stock" table by "Stock"
    Then the "stock" table is sorted by "Stock" ascending
    When I sort the "stock" table by "Name" descending
    Then the "stock" table is sorted by "Name" descending
    When I choose "Descending" from the column "Stock" in the "stock" table
    Then the "stock" table is sorted by "Stock" descending in the "Shop" view
    When I select all rows in the "stock" table
    And I deselect "Milk" in the "stock" table
    Then the "stock" table has 2 selected rows
    And the "stock" table has "Bread" selected
    When I deselect all rows in the "stock" table
    And I filter the "stock" table by "Name" with "Milk"
    Then the "stock" table has 1 row
    When I delete the row "Cheese" in the "goods" table
    Then I see the text "Deleted Cheese"
    When I press the "Settings" button
    And I sort the "View" dialog by "Name"
    And I group the "View" dialog by "Supplier"
    And I filter the "View" dialog by "Supplier" with "ACME"
    And I press the "OK" button
    Then the "goods" table contains exactly:
      | Name  |
      | Bread |
      | Milk  |
    And the "goods" table has the groups:
      | ACME |

  Scenario: Messages, files, a wizard and pages
    When I press the "Messages" button
    Then the message popover shows:
      | Name is missing |
    And the message popover shows:
      | Type    | Subtitle |
      | Warning | Milk     |
    When I close the "messages" message popover
    And I close the "hint" message strip
    And I select "Home" in the "trail" breadcrumbs
    Then I see the text "At home"
    And I do not see the text "Stock is low"
    When I upload "letter.txt" with the "files" upload set
    Then the "files" upload set has the values:
      | letter.txt |
    And the "checkout" wizard offers:
      | Cart    |
      | Payment |
    When I go to the next step in the "checkout" wizard
    Then the "checkout" wizard has "Payment" selected
    And the "checkout" wizard cannot advance
    When I check the "Agreed" checkbox
    Then the "checkout" wizard can advance
    When I press the "Cart" step
    Then the "checkout" wizard has "Cart" selected
    When I finish the "checkout" wizard
    Then I see the text "Ordered"
    And the "columns" layout has the columns:
      | begin |
    When I go back from the "Order" page
    Then I see the "Overview" page
