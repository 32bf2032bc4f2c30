package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.kind;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.Selectors.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Names, kinds, presses and states, on OpenUI5's controls. */
@Tag("thorough")
class ScreenIT extends BrowserCase {
  private static final Script ID = Script.of("(subject, ui5) => ui5.stableId(subject)");

  /** The gallery is slow to load, so the checks share it. Those that change it come last. */
  @TestFactory
  List<DynamicTest> onTheGallery() {
    show("gallery");
    return List.of(
        dynamicTest("what is there cannot be denied", this::whatIsThereCannotBeDenied),
        dynamicTest(
            "a state that a control lacks is no default", this::aStateThatAControlLacksIsNoDefault),
        dynamicTest(
            "a kind may be one that it only resembles", this::aKindMayBeOneThatItOnlyResembles),
        dynamicTest("a press that can do nothing fails", this::aPressThatCanDoNothingFails),
        dynamicTest("things go by what stands around them", this::thingsGoByWhatStandsAroundThem),
        dynamicTest("a press goes to what carries the name", this::aPressGoesToWhatCarriesTheName),
        dynamicTest(
            "absence is not judged in a busy container", this::absenceIsNotJudgedInABusyContainer));
  }

  @Test
  void aTextIsFoundAmongManySiblingsHoweverItIsWritten() {
    show("gallery");
    Script fill = Script.of("""
        (page) => new Promise((done) => sap.ui.require(["sap/ui/core/HTML", "sap/m/VBox"], (HTML, VBox) => {
          const row = (id, html) => new HTML(id, { content: `<div>${html}</div>` });
          const rows = [
            row("split", "Quin<b>ce</b> jam"),
            row("typed", "<input value='Quince tart'>"),
            row("shadowed", "<span></span>"),
            ...Array.from({ length: 9 }, (_, at) => row(`other${at}`, "Plum")),
          ];
          rows[2].attachAfterRendering(() => {
            rows[2].getDomRef().firstChild.attachShadow({ mode: "open" }).append("Quince tea");
            done(true);
          });
          new VBox({ items: rows }).placeAt(page.body.appendChild(page.createElement("div")));
        }))""");
    opa.read(fill);

    Map.of("Quince jam", "split", "Quince tart", "typed", "Quince tea", "shadowed")
        .forEach((shown, id) -> opa.waitFor(id(id).and(text(shown))));
  }

  private static Selector the(String name, String kind) {
    return name(name).and(kind(kind));
  }

  private void aPressGoesToWhatCarriesTheName() {
    opa.find(name("22").within(id("days"))).press();
    assertThat(status()).isEqualTo("picked 22");
    assertThat(opa.find(name("22"))).hasState(State.SELECTED);
    assertThat(opa.find(name("16"))).doesNotHaveState(State.SELECTED);

    opa.find(text("Supplier")).press();
    assertThat(status()).isEqualTo("intro");
    opa.find(text("Notebook")).press();
    assertThat(status()).isEqualTo("title");
    assertThat(opa.find(text("Notebook"))).hasProperty("number", "12");

    opa.find(the("Stock", "control")).press();
    assertThat(byId("stock")).doesNotHaveState(State.EXPANDED);
    opa.find(the("Send", "button")).press();
    assertThat(status()).isEqualTo("send");
  }

  private void thingsGoByWhatStandsAroundThem() {
    Map<Selector, String> ids = Map.of(
        the("Remark", "field"), "remark",
        Selectors.label("Remark"), "remark",
        the("I accept the terms", "checkbox"), "terms",
        the("Dark mode", "checkbox"), "dark",
        the("Stock", "table"), "shelves",
        the("Returns", "list"), "returns",
        the("Help", "link"), "helpLink");
    assertSoftly(softly -> ids.forEach((selector, id) -> softly
        .assertThat(opa.find(selector).read(ID).asString())
        .as("%s", selector)
        .isEqualTo(id)));

    assertThat(opa.findAll(the("Quantity", "field"))).hasTexts("40", "41");
    assertThat(opa.find(the("Plain card", "tile"))).containsText("Three open");
    opa.find(the("Red", "checkbox")).press();
    assertThat(opa.find(name("Red"))).hasState(State.SELECTED);
    opa.find(the("Your town", "field")).enter("Leeds");
    assertThat(opa.find(the("Your town", "field"))).hasText("Leeds");
  }

  private void aKindMayBeOneThatItOnlyResembles() {
    opa.find(the("Approved", "link")).press();
    assertThat(status()).isEqualTo("approved");
    opa.find(the("Help", "button")).press();
    assertThat(status()).isEqualTo("helpLink");
    opa.find(the("Home", "button")).press();
    assertThat(status()).isEqualTo("logo");

    assertThat(opa.find(the("Help", "text"))
            .read(Script.of("(it, ui5) => ui5.kind(it)"))
            .asString())
        .isEqualTo("text");
    assertThat(opa.findAll(the("Help", "text"))).hasSize(2);
    assertThat(failureOf(it -> it.find(the("Save", "link")).press()))
        .contains("Cause:       what is called \"Save\" is a button, not a link");
    assertThat(failureOf(it -> it.find(the("Babbage", "button")).press()))
        .contains("is a text, not a button");
    assertThat(failureOf(it -> it.find(the("Quantity", "field")).press()))
        .contains("2 controls match, and the step needs one");
    assertThat(failureOf(it -> assertThat(it.find(kind("buton"))).isNotVisible()))
        .contains("there is no kind \"buton\"; nearest: button");
  }

  private void whatIsThereCannotBeDenied() {
    Map<Selector, String> found = Map.of(
        the("Plain card", "tile"), "visible: sap.f.Card",
        text("Archive"), "visible: sap.ui.webc.main.Panel",
        text("Find a product"), "visible: sap.m.SearchField",
        text("SHOUTED WORDS"), "visible: sap.m.Text",
        the("Red", "text"), "visible: div",
        the("Paste", "button"), "in an overflow, where a person can open it: sap.m.Button");
    assertSoftly(softly -> found.forEach((selector, actual) -> softly
        .assertThat(failureOf(it -> assertThat(it.find(selector)).isNotVisible()))
        .contains("Actual:      " + actual)));
    assertThat(failureOf(it -> assertThat(it.findAll(text("Paste"))).isEmpty()))
        .contains("in an overflow");
  }

  private void aStateThatAControlLacksIsNoDefault() {
    assertThat(opa.find(the("Closed orders", "tile"))).isDisabled();
    assertThat(opa.find(the("Open orders", "tile"))).isEnabled();
    assertThat(byId("returns")).hasState(State.EMPTY);
    assertThat(byId("colours")).doesNotHaveState(State.EMPTY);
    assertThat(opa.find(the("Urgent", "checkbox"))).doesNotHaveState(State.CHECKED);
    assertThat(opa.find(the("Customer", "field"))).isNotEditable();

    Map<Selector, State> lacking = Map.of(
        id("status"), State.ENABLED,
        the("Save", "button"), State.EDITABLE,
        id("remark"), State.CHECKED,
        id("fixed"), State.EXPANDED,
        id("terms"), State.EMPTY);
    assertSoftly(softly -> lacking.forEach((selector, state) -> softly
        .assertThat(failureOf(it -> assertThat(it.find(selector)).doesNotHaveState(state)))
        .containsIgnoringCase("is nothing that can be " + state)));
  }

  private void aPressThatCanDoNothingFails() {
    assertThat(failureOf(it -> it.find(the("Closed orders", "tile")).press()))
        .contains("it is disabled");
    assertThat(failureOf(it -> it.find(name("Red")).press()))
        .contains("Cause:       it is inactive, so a press does nothing");
    opa.find(name("Red")).rightPress();
    opa.find(name("Blue")).press();
    opa.find(the("Red", "text")).press();
  }

  private void absenceIsNotJudgedInABusyContainer() {
    opa.read(Script.of("(_, ui5) => void ui5.byId('gallery--returns').setBusy(true)"));

    assertThat(failureOf(
            it -> assertThat(it.find(text("Kiwi").within(id("returns")))).isNotVisible()))
        .contains("id(\"returns\") is busy, so what it lacks may still come");
    assertThat(failureOf(it -> assertThat(it.find(text("Kiwi"))).isNotVisible()))
        .contains("is busy");
    assertThat(opa.find(text("Kiwi").within(id("colours")))).isNotVisible();
    assertThat(opa.find(the("Kiwi", "dialog"))).isNotVisible();
  }
}
