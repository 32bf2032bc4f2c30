Feature: An assertion fails on a thread of the backend

  Scenario: All steps pass
    Given a listener expects only writes
    And the app is open
    Then the "notes" list has 2 rows
