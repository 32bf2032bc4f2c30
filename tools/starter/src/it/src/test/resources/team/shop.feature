Feature: Shop

  Scenario Outline: Built-in steps
    Given the app is open
    When I search for "<word>"
    Then the "invoiceList" table contains:
      | Name      |
      | Rye Bread |
    When I click the "Say Hello" button
    Then I see the toast "Hello World"

    Examples:
      | word  |
      | Bread |

  Scenario: A failure after a step of our own
    Given our shop is open
    When I press the "Say Helo" button

  Scenario: A step that nobody has defined
    Given the ap is open
