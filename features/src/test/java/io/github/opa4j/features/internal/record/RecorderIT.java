package io.github.opa4j.features.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A sample of {@link ReplayProofIT} with its steps pinned, and the toolbar. */
class RecorderIT {
  private static final Script TOOLBAR =
      Script.module(Studio.class, "page/toolbar.js", "shownItems");
  private static final Script MIDDLE = Script.of("""
      (subject, ui5) => {
        const { x, y, width, height } = ui5.element(subject).getBoundingClientRect();
        return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      }""");
  private static final Script MIDDLE_IN_VIEW = Script.of("""
      (_, ui5, css) => {
        const element = document.querySelector(css);
        element.scrollIntoView({ block: "nearest" });
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      }""");

  private static Studio studio;

  @BeforeAll
  static void start(@TempDir Path folder) {
    studio = new Studio("../page-objects/src/test/resources/gallery", folder);
  }

  @AfterAll
  static void stop() {
    studio.close();
  }

  private static void open(String page, boolean toolbar) throws IOException {
    studio.begin(
        List.of(Studio.step("Given the app is open at \"index.html?page=" + page + "\"")), toolbar);
  }

  @Test
  void rowsAreNamedAndTheRecordingReplays() throws IOException {
    open("Lists", false);

    studio.play(
        "When I select the 2nd row in the \"goods\" table",
        "When I enter \"7\" into the field in the 2nd row in the \"goods\" table",
        "When I press the \"Buy Milk\" button");
    studio.recorder().catchUp(true);
    List<String> live = studio.probe("fingerprint").asStrings();

    assertThat(studio.recorded()).isEqualTo("""
        When I select the row "Bread" in the "goods" table
        When I enter "7" into the "stock" field in the row "Bread" in the "goods" table
        When I press the "Buy Milk" button in the row "Buy Milk" in the "custom" list
        """);
    studio.replay();
    assertThat(studio.probe("fingerprint").asStrings()).isEqualTo(live);
  }

  @Test
  void theToolbarAddsAndRemovesChecksAndLeavesTheAppAlone() throws IOException {
    open("Inputs", true);
    studio.play(
        "When I enter \"s3cret!\" into the \"password\" field",
        "When I enter \"Ada\" into the \"name\" field");
    List<String> before = studio.probe("fingerprint").asStrings();

    press("Check");
    studio.click(middleOf("name-vhi"));
    assertThat(toolbar()).contains("Then the \"name\" field is editable");
    press("Then the \"name\" field has the value \"Ada\"");
    press("Check");
    studio.click(middleOf("password"));
    press("Then the \"password\" field is not empty");
    press("Undo");
    press("Steps (3)");

    assertThat(toolbar())
        .endsWith(
            "When I enter \"{env>PASSWORD}\" into the \"password\" field",
            "When I enter \"Ada\" into the \"name\" field",
            "Then the \"name\" field has the value \"Ada\"",
            "Removed: Then the \"password\" field is not empty");
    assertThat(studio.probe("fingerprint").asStrings()).isEqualTo(before);
    assertThat(studio.opa().find(Selectors.id("name"))).isFocused();
    assertThat(Files.readString(studio.file) + studio.console)
        .contains("{env>PASSWORD}")
        .doesNotContain("s3cret");
    studio
        .mouse()
        .moveToLocation(item("Done").get("x").asInt(), item("Done").get("y").asInt())
        .click()
        .perform();
    assertThat(studio.recorder().listen(Duration.ofSeconds(5))).isFalse();
  }

  @Test
  @Tag("thorough")
  void pickingIsOneStepByMouseOrKeysAndReplaysInBothLanguages() throws IOException {
    open("Choices", false);

    studio.click(middleOf("select"));
    studio.play("When I press the \"Spain\" control in the popover");
    studio.click(middleOf("comboBox"));
    studio.mouse().sendKeys("Swe").perform();
    studio.catchUp();
    studio.mouse().sendKeys(Keys.ENTER).perform();
    studio.play("When I press the \"Gift\" checkbox", "When I press the \"Large\" checkbox");
    studio.click(middleOf("log"));
    studio.recorder().catchUp(true);
    List<String> live = studio.probe("fingerprint").asStrings();

    assertThat(studio.recorded()).isEqualTo("""
        When I select "Spain" in the "select" field
        When I select "Sweden" in the "comboBox" field
        When I check the "checkBox" checkbox
        When I select "Large" in the "radios" field
        """);
    studio.replay();
    assertThat(studio.probe("fingerprint").asStrings()).isEqualTo(live);
    assertThat(studio.replayInJava()).isTrue();
    assertThat(studio.probe("fingerprint").asStrings()).isEqualTo(live);
  }

  @Test
  @Tag("thorough")
  void messagesAreOfferedInTheirPlaceAndReplayTakesBackWhatWasUndone() throws IOException {
    studio.begin(
        List.of(Studio.step("Given the app is open at \"index.html?page=Buttons\"")), true);
    studio.opa().read(Script.of("""
        (_, ui5) => new Promise((done) => sap.ui.require(["sap/m/MessageBox", "sap/m/MessageToast"], (Box, Toast) =>
          done(!ui5.byId("gallery--button").attachPress(() => Box.confirm("Sure?", { onClose: () => Toast.show("Saved") })))))"""));

    studio.play("When I press the \"Save\" button", "When I press the \"OK\" button");
    press("Then I see the toast \"Saved\"");
    press("Steps (3)");
    press("Then I see the message box \"Sure?\"");

    assertThat(studio.recorded()).isEqualTo("""
        When I press the "button" button
        Then I see the message box "Sure?"
        When I press the "OK" button
        Then I see the toast "Saved"
        """);
    for (int step = 0; step < 4; step++) {
      press("Undo");
    }
    press("Replay");
    assertThat(toolbar()).endsWith("All steps have passed.");
    assertThat(studio
            .opa()
            .find(Selectors.id("log").includingHidden())
            .property("text")
            .asString())
        .isEmpty();
  }

  @Test
  @Tag("thorough")
  void aBlankPlaceInAGridTableStandsForItsRowOrHeaderOrForNothing() throws IOException {
    open("Grids&libs=sap.ui.table", false);

    clickFirst("#gallery--many .sapUiTableDataCell .sapUiTableCellInner");
    clickFirst("#gallery--few .sapUiTableDataCell .sapUiTableCellInner");
    clickFirst("#gallery--many .sapUiTableHeaderDataCell .sapUiTableCellInner");
    clickFirst("#gallery--tree .sapUiTableRowHidden .sapUiTableDataCell");
    clickFirst("#gallery--groups .sapUiTableDataCell");
    clickFirst("#gallery--groups .sapUiTableGroupIcon");
    studio.recorder().catchUp(true);

    assertThat(studio.recorded()).isEqualTo("""
        When I press the row "Item 0" in the "many" table
        When I press the "Fruit" text in the "groups" tree
        """);
    studio.replay();
    assertThat(studio.opa().find(Selectors.css("#gallery--groups .sapUiTableGroupIconOpen")))
        .isVisible();
  }

  @Test
  @Tag("thorough")
  void anItemOfANarrowNavigationIsOneStep() throws IOException {
    open("Layouts&libs=sap.f,sap.uxap,sap.tnt", false);

    studio.play(
        "When I press the \"narrow\" button",
        "When I select \"Orders\" in the \"side\" side navigation");

    assertThat(studio.recorded()).isEqualTo("""
        When I press the "narrow" button
        When I select "Orders" in the "side" side navigation
        """);
  }

  @Test
  @Tag("thorough")
  void eachPressOnAValueHelpCountsThoughItOpensNoPopup() throws IOException {
    open("Inputs", false);

    studio.click(middleOf("name-vhi"));
    studio.click(middleOf("name-vhi"));
    studio.recorder().catchUp(true);
    studio.replay();

    assertThat(studio.opa().find(Selectors.id("log")).text())
        .isEqualTo("name:valueHelpRequest name:valueHelpRequest");
  }

  @Test
  @Tag("thorough")
  void anActionOfAGridRowIsNamedByItsRow() throws IOException {
    open("ColumnMenus&libs=sap.ui.table", false);

    clickFirst("#gallery--grid .sapUiTableActionIcon");
    studio.replay();

    assertThat(studio.recorded()).endsWith("in the row \"Item 0\" in the \"grid\" table\n");
    assertThat(studio.opa().find(Selectors.id("log")).text()).isEqualTo("part Item 0");
  }

  @Test
  @Tag("thorough")
  void aTextIsPreferredToAnIdThatAControlHasGivenItsPart() throws IOException {
    open("Containers", false);

    studio.click(middleOf("forward"));
    studio.click(middleOf("second-navButton"));

    assertThat(studio.recorded()).isEqualTo("""
        When I press the "forward" button
        When I press the "Back" button
        """);
  }

  @Test
  @Tag("thorough")
  void aTextWithNoIdCanBeChecked() throws IOException {
    open("Containers", true);

    press("Check");
    studio.click(studio.opa().find(Selectors.text("In the overview")).read(MIDDLE));

    assertThat(toolbar()).contains("Then I see the text \"In the overview\"");
  }

  private static void clickFirst(String css) {
    studio.click(studio.opa().read(MIDDLE_IN_VIEW.with(css)));
  }

  private static Value middleOf(String id) {
    return studio.opa().find(Selectors.id(id)).read(MIDDLE);
  }

  private static List<String> toolbar() {
    studio.catchUp();
    return studio.opa().read(TOOLBAR).asList().stream()
        .map(each -> each.get("text").asString())
        .toList();
  }

  private static Value item(String text) {
    int at = toolbar().indexOf(text);
    assertThat(at).as("%s in %s", text, toolbar()).isNotNegative();
    return studio.opa().read(TOOLBAR).asList().get(at);
  }

  private static void press(String text) {
    studio.click(item(text));
  }
}
