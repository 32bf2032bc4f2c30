Feature: Pictures

  Scenario: The start page
    Given the app is open
    Then the "notes" list looks like "notes"
    And the page looks like "start" except for:
      | the "said" text  |
      | the "notes" list |

    And the page looks like "whole"
    And the "buttons" control looks like "buttons" except for:
      | the "Photo" button |
