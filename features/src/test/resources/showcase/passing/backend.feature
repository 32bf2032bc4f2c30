Feature: The backend

  Scenario: An in-page mock answers
    Given the app is open at "?mock"
    Then I see the row "Text 1" in the "notes" list

  Scenario: An in-page mock is switched off
    Given the in-page mock is off
    And the backend also has these "Notes":
      | ID | Text     |
      | 3  | Buy milk |
    And the app is open at "?mock"
    Then the "notes" list has 3 rows
    Given the backend has no "Notes"
    When I press the "Refresh" button
    Then the "notes" list has 0 rows

  Scenario: Holds and faults
    Given reading the metadata is held
    And reading "Notes" is held
    And the app is open
    Then the backend received 0 requests for reading "Notes"
    When the backend releases the held request
    Then the "notes" list is busy
    When the backend releases the held request
    Then the "notes" list is not busy
    And the "notes" list has 2 rows
    Given reading "Notes" fails with status 403 and the message "Not for you"
    When I press the "Refresh" button
    Then I see the text "Not for you"
    Given reading "Notes" loses its connection
    When I press the "Refresh" button
    Then I see the text "No answer"
