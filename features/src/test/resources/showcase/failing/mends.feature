Feature: A failure gives the mended step, which passes

  Scenario: Names, kinds, places and texts
    Given the app is open
    * `I click the "Foto" button` is mended as `I click the "Photo" button`
    * `I press the "Photo" field` is mended as `I press the "Photo" button`
    * `I press the "Add" button` is mended as `I press the first "Add" button`
    * `I press the 3rd "Add" button` is mended as `I press the last "Add" button`
    * `I press the "Refresh" button in the "notes" list` is mended as `I press the "Refresh" button`
    * `I see the "Photo" button in the "Mian" view` is mended as `I see the "Photo" button in the "Main" view`
    * `I see the "Read" button in the "Nots" list` is mended as `I see the "Read" button in the "Notes" list`
    * `I see the text "Feed the cats"` is mended as `I see the text "Feed the cat"`
    * `I enter "Oslo" into the "Citty" input` is mended as `I enter "Oslo" into the "City" input`
    * `the "City" field shows "oslo"` is mended as `the "City" field shows "Oslo"`
    * `I enter "x" into the "Photo" field` cannot be mended, and says `is a button, not a field`
    * `I press the "Lockd" button` cannot be mended, and says `Nearest: the "Locked" button`
    * `I press the "Zzyzx" link` cannot be mended, and says `In reach: the "Help" link`

  Scenario: Options, rows, columns and downloads
    Given the app is open at "chores.html"
    And steps may take 3000 ms
    * `I select "Fryday" in the "Weekday" field` is mended as `I select "Friday" in the "Weekday" field`
    Given steps may take 300 ms
    * `I see the row "Sweeep"` is mended as `I see the row "Sweep"`
    * `I see the row whose "Nam" is "Dust"` is mended as `I see the row whose "Name" is "Dust"`
    * `the table contains:` is mended with `Name` for `Nme`:
      | Nme  |
      | Dust |
    * `the table contains:` is mended with `Sweep` for `Sweeep`:
      | Name   |
      | Dust   |
      | Sweeep |
    * `the form shows:` is mended with `Weekday` for `Wekday`:
      | Wekday | Friday |
    * `the form shows:` is mended with `Friday` for `Fryday`:
      | Weekday | Fryday |
    * `I select the row "Kitchen"` is mended as `I select the first row`
    * `the row "Water" is selected` fails with `not selected`
    * `the file "chores.csv" is downloaded` fails with `no download has finished`
    Given steps may take 15000 ms
    When I press the "Export" button
    Then `the downloaded file "chores.csv" contains "Mop"` fails with `Actual: "Dust,Kitchen"`
    When I press the "Complain" button
    And I see the dialog
    And steps may take 100 ms
    Then `I see the toast "Done"` fails with `Message box: "Error" is open, and says "Too many chores"`
