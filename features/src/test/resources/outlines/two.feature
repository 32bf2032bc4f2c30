Feature: Two

  Scenario Outline: Small
    Then <n> is positive

    Examples:
      | n |
      | 1 |

  Scenario Outline: Large
    Then <n> is positive

    Examples:
      | n   |
      | 100 |
