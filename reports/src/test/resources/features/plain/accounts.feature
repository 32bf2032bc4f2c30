@accounts
Feature: Accounts <b>

  Background:
    Given a step passes

  Scenario: Attaching
    When a step attaches "hello <world>"

  Scenario: Failing before the password
    When a step fails with "no such account"
    And I enter "never-typed-1" into the "Password" field
    And a step has the table
      | User     | ada           |
      | Password | never-typed-2 |

  Scenario Outline: Logging in
    When I enter "<secret>" into the "Password" field

    Examples:
      | secret        |
      | never-typed-3 |
      | never-typed-4 |

  Scenario: Misspelling
    When nobody has defined this

  @later
  Scenario: Filtered out
    When a step fails with "never run"
