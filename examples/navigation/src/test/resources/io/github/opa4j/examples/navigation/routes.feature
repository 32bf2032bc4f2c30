Feature: Routes and their parameters

  Scenario: Mandatory and optional parameters, beside a greedy route
    Given the app is open at "#/books/1"
    Then the route is "book" with:
      | id | 1 |
    And the route is "visit"
    And I see the text "Last book: Emma"
    And the "Summary" tab is selected
    When I press the "Reviews" tab
    Then the hash is "/books/1/reviews"
    And I see the text "Sharp and funny."
    When I go to the route "book" with:
      | id  | 2       |
      | tab | reviews |
    Then I see the text "Sadder than the films."
    And the window's title is "Frankenstein"

  Scenario: Query parameters keep a search and an order across a reload
    Given the app is open
    When I go to the route "books"
    And I select "Year" in the "Sort by" field
    And I search for "s"
    Then the route is "books" with:
      | ?query.search | s    |
      | ?query.sort   | year |
    When I reload the page
    Then the "bookList" list contains exactly:
      | Title        | Info |
      | Persuasion   | 1817 |
      | Frankenstein | 1818 |

  Scenario: A rest parameter takes a whole path
    Given the app is open at "#/shelves"
    Then I see the text "Shelf: all"
    When I press the "Go to the gothic shelf" link
    Then the route is "shelves" with:
      | path* | fiction/english/gothic |

  Scenario: A child route shows several targets inside its parent's
    Given the app is open at "#/authors"
    When I press the row "Jane Austen" in the "authorList" list
    Then the hash is "/authors/austen"
    And the route is "author"
    And the route is "authors"
    And I see the text "Born in Steventon in 1775." in the "Biography" view
    And the "workList" list contains exactly in the "Works" view:
      | Title      |
      | Emma       |
      | Persuasion |
    And the window's title is "Jane Austen"
