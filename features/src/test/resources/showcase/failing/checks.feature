Feature: Every check can fail

  Background:
    Given the app is open

  Scenario: Controls and texts
    * `I see the "phota" button` fails with `Try: But I see the "Photo" button`
    * `I see the "Photo" link` fails with `is a button, not a link`
    * `I do not see the "Photo" button` fails with `visible: sap.m.Button`
    * `I do not see the "Photo" button in the "Mian" view` fails with `showcase.Main`
    * `the "Locked" button is enabled` fails with `Actual: disabled`
    * `the "Express" checkbox is checked` fails with `not checked`
    * `the "Photo" button is not selected` fails with `nothing that can be selected`
    * `the "text" of the "photo" button is "Video"` fails with `"Photo"`
    * `the "showcase" component is destroyed` fails with `1 living instance`
    * `I see the text "Nothing"` fails with `Nothing yet`
    * `I do not see the text "Nothing yet"` fails with `visible: sap.m.Text`
    * `I do not see the text "{i18n>nothing}"` fails with `no resource bundle has the key`
    * `the "said" text shows "Nothing"` fails with `Nothing yet`
    * `the "said" text contains the text "Something"` fails with `Nothing yet`
    * `I press the "Add" button` fails with `2 controls`
    * `the "heat" dial points at "High"` fails with `it is at Low`
    * `I expand the "Photo" button` fails with `that works only on a control of these kinds:`
    * `I check the "City" field` fails with `is a field, not a checkbox`

  Scenario: Fields
    * `the "City" field has the value "Oslo"` fails with `Actual: ""`
    * `the "Tags" field has the values:` fails with `[]`:
      | red |
    * `the "City" field offers:` fails with `Actual: []`:
      | Paris |
    * `the "City" field has the value state "Error"` fails with `None`
    * `the "unlabelled" field has the error "Too long"` fails with `Too short`
    * `the form shows:` fails with `the "Express" field`:
      | City    |      |
      | Express | true |
    * `the form shows:` fails with `two columns`:
      | City | Tags | Express |
    Given steps may take 30000 ms
    When I press the "unlabelled" field
    Then I see the text "Too short"
    Given steps may take 100 ms
    * `I do not see the text "Too short"` fails with `visible: span`

  Scenario: Tables
    * `I see the row "Walk the dog" in the "notes" list` fails with `Feed the cat`
    * `I do not see the row "Feed the cat" in the "notes" list` fails with `it has such a row`
    * `I do not see the row "Walk the dog" in the "nots" list` fails with `in the "Notes" list`
    * `the first row in the "notes" list is selected` fails with `not selected`
    * `the "notes" list has 3 rows` fails with `2 rows`
    * `the "notes" list has 1 selected row` fails with `0 selected rows`
    * `the "notes" list contains:` fails with `- | Walk the dog |`:
      | Label        |
      | Walk the dog |
    * `the "notes" list contains:` fails with `at least one row`:
      | Label |
    * `the "notes" list contains in this order:` fails with `- | Feed the cat |`:
      | Label            |
      | Feed the cat     |
      | Water the plants |
    * `the "notes" list contains exactly:` fails with `+ | Feed the cat |`:
      | Label            |
      | Water the plants |
    * `the "notes" list has the groups:` fails with `none among 2 rows`:
      | Chores |
    * `the "chores" list has no groups` fails with `nothing matches`
    * `I do not see the checkbox in the first row in the "notes" list` fails with `sap.m.CheckBox`

  Scenario: A text in a row that is not rendered
    Given steps may take 3000 ms
    * `I do not see the text "Winter" in the "seasons" list` fails with `in a row that scrolling or growing brings`

  Scenario: Navigation and the backend
    * `the hash is "/elsewhere"` fails with `Actual: ""`
    * `the route is "away"` fails with `nearest: home`
    * `the route is "home" with:` fails with `"home" with {}`:
      | id | 1 |
    * `no route matches` fails with `Actual: "home"`
    * `the window's title is "Help"` fails with `"Showcase"`
    * `the backend now has 3 "Notes"` fails with `it has 2`
    * `the backend now has 2 "Nots"` fails with `The nearest are ["Notes"]`
    * `the backend now has these "Notes":` fails with `{ID: 2, Text: "Feed the cat"}`:
      | ID | Text         |
      | 1  | Feed the cat |
    * `the backend now has these "Notes":` fails with `Its properties are ID, Text`:
      | Title |
      |       |
    * `the backend received a request for deleting "Notes"` fails with `got 0`
    * `the backend received a request for reading "Notes" with:` fails with `but $top is 5`:
      | $top | 7 |
    * `the backend received 0 requests for reading "Notes"` fails with `got 1`
    * `the in-page mock is off` fails with `Put this step before all others`
    * `I enter "{env>NO_SUCH_SECRET}" into the "City" field` fails with `NO_SUCH_SECRET is not set`

  Scenario: Messages, errors and accessibility
    * `I see the toast "Saved"` fails with `no toast`
    * `I see the message box "Sure?"` fails with `the message box`
    * `the app has reported the message "Too long"` fails with `no message`
    * `I see the native alert "Your name?"` fails with `no alert, confirm or prompt has opened`
    Given steps may take 30000 ms
    * `there are no accessibility violations` fails with `the <input> of sap.m.Input "unlabelled" in the view showcase.Main`
    * `there are no accessibility violations except "label"` fails with `it breaks 1 rule`
    * `there are no accessibility violations except "lable"` fails with `no rule "lable"`
    * `there are no accessibility violations in the "unlabelled" field` fails with `it breaks 2 rules`
    * `the page has no accessibility violations except:` fails with `names no control`:
      | label | unlabelled |
    * `the "unlabelled" field has no accessibility violations except:` fails with `it breaks 2 rules`:
      | label | the "City" field |
    * `the page looks like "start"` fails with `there is no baseline`
    * `the "Save" button looks like "save"` fails with `-Dopa.updatePictures=true`
    * `the page looks like "start" except for:` fails with `names no control`:
      | the clock |
    * `the "Save" button looks like "save" except for:` fails with `the masks cover all of it`:
      | the "buttons" control |
    When I press the "Save" button
    * `I do not see the toast "Saved"` fails with `that toast has appeared`
    * `I do not see the text "Saved"` fails with `that toast has appeared`
    When I press the "Greet" button
    * `there are no page errors` fails with `The greeting is broken`
    * `the app has reported the error "No connection"` fails with `The greeting is broken`

  Scenario: Typed controls
    Given steps may take 30000 ms
    And the app is open at "shop.html"
    And steps may take 100 ms
    * `the "stock" table is sorted by "Stock"` fails with `"10" comes before "9"`
    * `the "stock" table is sorted by "Name" descending` fails with `"Bread" comes before "Cheese"`
    * `the "stock" table has the columns:` fails with `"Name", "Stock"`:
      | Name |
    * `the "columns" layout has the columns:` fails with `Actual: begin`:
      | mid |
    * `the "checkout" wizard has "Payment" selected` fails with `it is at the step "Cart"`
    * `the "checkout" wizard cannot advance` fails with `its step "Cart" is valid`
    * `I finish the "checkout" wizard` fails with `its step "Cart" is not the last`
    * `I sort the "checkout" wizard by "Name"` fails with `a control of these kinds: dialog, table`
    Given steps may take 30000 ms
    When I go to the next step in the "checkout" wizard
    And I press the "Messages" button
    Given steps may take 100 ms
    * `the "checkout" wizard can advance` fails with `its step "Payment" is not valid`
    * `the message popover shows:` fails with `Warning "Price is high"`:
      | Type  | Title         |
      | Error | Price is high |
