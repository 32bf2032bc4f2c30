Feature: Windows, frames and log-in

  Scenario: A frame and a window without UI5
    Given the app is open
    When I switch to the "Preview" frame
    And I fill in the form:
      | Topic  | Login   |
      | Team   | Support |
      | Urgent | true    |
    And I press the "Send" button
    Then I see the text "Sent Login to Support"
    And the "Urgent" checkbox is checked
    When I switch back to the main page
    Then I see the "Photo" button
    When I switch to the app's frame
    Then the "Topic" field has the value "Login"
    When I switch back to the main page
    And I press the "Help" link
    And I switch to the new window
    Then the "Topic" field is empty
    When I switch to the "Showcase" window
    Then I see the "Photo" button

  Scenario: A log-in form
    Given the log-in form takes the user "ada" and the password "{env>SHOWCASE_PASSWORD}"
    And the app is open at "login.html"
    Then I see the "Photo" button

  Scenario: Basic authentication
    Given "plain.html" is only for "ada" with "open sesame"
    And basic authentication takes the user "ada" and the password "{env>SHOWCASE_PASSWORD}"
    And the app is open at "plain.html"
    Then I see the "No UI5 here" text

  Scenario: A choice opens an open app again
    Given the app is open at "plain.html"
    And the language is "de"
    Then the browser's language is "de"
