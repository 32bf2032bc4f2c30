Feature: Reading

  Scenario: A sitting moves the bookmark
    Given the app is open
    When I press "Read on" in the row "Middlemarch"
    Then I see the text "830 pages left"

  Scenario: The last sitting finishes the book
    Given the app is open
    When I press "Read on" in the row "Effi Briest"
    Then I see the text "Finished"
