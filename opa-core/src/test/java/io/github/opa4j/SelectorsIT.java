package io.github.opa4j;

import static io.github.opa4j.Selectors.aggregationContains;
import static io.github.opa4j.Selectors.aggregationSize;
import static io.github.opa4j.Selectors.childOf;
import static io.github.opa4j.Selectors.containing;
import static io.github.opa4j.Selectors.contextData;
import static io.github.opa4j.Selectors.contextPath;
import static io.github.opa4j.Selectors.editable;
import static io.github.opa4j.Selectors.enabled;
import static io.github.opa4j.Selectors.i18nLabel;
import static io.github.opa4j.Selectors.i18nProperty;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.interactable;
import static io.github.opa4j.Selectors.label;
import static io.github.opa4j.Selectors.located;
import static io.github.opa4j.Selectors.matching;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.Selectors.not;
import static io.github.opa4j.Selectors.parentOf;
import static io.github.opa4j.Selectors.property;
import static io.github.opa4j.Selectors.propertyPath;
import static io.github.opa4j.Selectors.siblingOf;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.Selectors.tooltip;
import static io.github.opa4j.Selectors.type;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("versions")
class SelectorsIT extends BrowserCase {
  private static final Selector ROW = type("sap.m.CustomListItem");
  private static final Selector BUTTON = type("sap.m.Button");
  private static final Script NAME = Script.of(
      "(control, ui5) => ui5.stableId(control) ?? control.getBindingContext().getProperty('name')");

  private List<String> found(Selector selector) {
    return opa.findAll(selector).read(NAME).stream().map(Value::asString).toList();
  }

  @Test
  void findsByIdTypeTextAndName() {
    show("shop");

    assertThat(found(id("customer"))).containsExactly("customer");
    assertThat(found(id("shop---home--customer"))).containsExactly("customer");
    assertThat(found(id("ustomer"))).isEmpty();
    assertThat(found(id("delete"))).as("the clones of a template").hasSize(3);
    assertThat(found(id("delete").includingHidden()))
        .as("never the template itself")
        .hasSize(3);
    assertThat(found(id(Pattern.compile("^customer"))))
        .containsExactly("customerLabel", "customer");
    assertThat(found(type("sap.m.Input")))
        .containsExactly("customer", "tags", "locked", "street", "street");
    assertThat(found(property("text", Pattern.compile("(?i)^\\Qdrop \\E"))))
        .containsExactly("dropCart");
    assertThat(found(text("Milk"))).containsExactly("name");
    assertThat(found(text("Mil"))).isEmpty();
    assertThat(found(text(Pattern.compile("^Mil")))).containsExactly("name");
    assertThat(found(text("Empty"))).containsExactly("emptyPanel");
    assertThat(found(text("Ada"))).containsExactly("customer");
    assertThat(found(label("Customer"))).containsExactly("customer");
    assertThat(found(label("Tags"))).containsExactly("tags");
    assertThat(found(tooltip("Add product"))).containsExactly("add");
    assertThat(found(name("Customer"))).containsExactly("customer");
    assertThat(found(name("Add product"))).containsExactly("add");
    assertThat(found(name("Add a tag"))).containsExactly("tags");
    assertThat(found(name("Ada"))).isEmpty();
    assertThat(found(i18nProperty("text", "product"))).containsExactly("title");
    assertThat(found(i18nLabel("customer"))).containsExactly("customer");
    assertThat(found(id("unseen"))).isEmpty();
    assertThat(found(id("unseen").includingHidden())).containsExactly("unseen");
  }

  @Test
  void findsByRelativesDataAndLogic() {
    show("shop");
    Selector openRows = ROW.and(containing(text("Open")));

    assertThat(found(openRows)).containsExactly("Milk", "Salt");
    assertThat(opa.findAll(BUTTON.within(openRows)))
        .as("every matching ancestor")
        .hasSize(2);
    assertThat(found(parentOf(text("Bread")))).containsExactly("Bread");
    assertThat(found(childOf(id("products")).and(ROW))).hasSize(3);
    assertThat(opa.findAll(id("name").and(siblingOf(text("Done"))))).hasTexts("Bread");
    assertThat(found(ROW.and(containing(ROW)))).isEmpty();
    assertThat(found(ROW.and(contextData("code", 12)))).containsExactly("Bread");
    assertThat(found(ROW.and(contextPath("/products/2")))).containsExactly("Salt");
    assertThat(found(propertyPath("/customer"))).containsExactly("customer");
    assertThat(found(propertyPath("i18n>product"))).containsExactly("title");
    assertThat(found(propertyPath("i18n>/product").or(propertyPath("customer"))))
        .isEmpty();
    assertThat(found(propertyPath("i18n", Pattern.compile("^product$")))).containsExactly("title");
    assertThat(found(ROW.and(contextPath("", Pattern.compile("/[01]$")))))
        .containsExactly("Milk", "Bread");
    assertThat(found(aggregationSize("items", 3))).containsExactly("products");
    assertThat(found(type("sap.m.Panel").and(aggregationSize("headerToolbar", 0))))
        .containsExactly("emptyPanel");
    assertThat(found(aggregationContains("content", property("text", "Salt"))))
        .containsExactly("Salt");
    assertThat(found(BUTTON.and(not(enabled())))).containsExactly("off");
    assertThat(found(type("sap.m.Input").and(not(editable())))).containsExactly("locked");
    assertThat(found(id("off").or(id("add")))).containsExactly("add", "off");
    assertThat(opa.findAll(id("name"))).containsTexts("Salt", "Milk");
    assertThat(found(ROW.nth(1))).containsExactly("Bread");
    assertThat(found(ROW.nth(-1))).containsExactly("Salt");
    Script longerThan = Script.of("(control, ui5, length) => control.getText().length > length");
    assertThat(opa.findAll(matching("long", longerThan.with(4)).and(id("name"))))
        .hasTexts("Bread");
    assertThat(opa.findAll(located("last item", Script.of("list => list.getItems().at(-1)"))
            .within(id("products"))))
        .hasSize(1);
  }

  @Test
  void readsAndChecksAllMatches() {
    show("shop");
    Controls names = opa.findAll(id("name"));

    assertThat(names.toList()).map(Control::text).containsExactly("Milk", "Bread", "Salt");
    assertThat(names.properties("text"))
        .map(Value::asString)
        .containsExactly("Milk", "Bread", "Salt");
    assertThat(names.nth(1)).hasText(Pattern.compile("^Br"));
    Script length = Script.of("text => text.getText().length");
    assertThat(names)
        .satisfies(Expectation.of("have these lengths", length, all -> all.is(List.of(4, 5, 4))));
    assertThat(byId("customer")).isEditable();
    assertThat(byId("locked")).isNotEditable();
  }

  @Test
  void keepsToViewsFragmentsComponentsAndPopups() {
    show("shop");

    opa.find(id("street").inFragment("shipping")).enter("Dock 4");
    assertThat(opa.findAll(id("street"))).hasTexts("", "Dock 4");

    opa.find(id("order").inComponent("right")).press();
    assertThat(opa.findAll(BUTTON.inComponent("shop.cart"))).hasTexts("Order", "Ordered");

    assertThat(opa.findAll(BUTTON.inPopup())).isEmpty();
    byId("add").press();
    assertThat(found(BUTTON.inPopup().inView("Home"))).containsExactly("close");
    assertThat(found(type("sap.m.Input").and(interactable()))).containsExactly("newName");
    byId("dialog").find(type("sap.m.Input")).enter("Tea");
    byId("close").press();

    assertThat(opa.find(id("title").inView("Product")))
        .as("a view that is yet to load")
        .isAbsent();
    opa.goToHash("products/1");
    assertThat(byId("title")).as("the visible one of two").hasText("One product");
    assertThat(opa.find(id("title").inView("shop.view.Home"))).isHidden();
  }

  @Test
  void findsInJsonAndTypedViews() {
    show("shop");
    assumeUi5(90);
    show("views");

    assertThat(opa.find(id("kind").inView("Typed"))).hasText("typed");
    assertThat(opa.find(id("kind").inView("cases.Plain"))).hasText("json");
  }

  @Test
  void readsAndChecksState() {
    show("shop");
    Control bread = opa.find(ROW.nth(1));

    assertThat(byId("customer").property("value").asString()).isEqualTo("Ada");
    assertThat(byId("products").aggregation("items").count()).isEqualTo(3);
    assertThat(bread.modelValue("").get("code").asInt()).isEqualTo(12);
    assertThat(opa.i18nText("greeting", "Ada")).isEqualTo("Hello Ada");
    assertThat(opa.findAll(id("name")).texts()).containsExactly("Milk", "Bread", "Salt");
    assertThat(bread)
        .hasModelValue("status", "Done")
        .hasModelValue("/customer", "Ada")
        .hasContextPath("/products/1")
        .containsText("Done");
    assertThat(byId("title"))
        .hasI18nProperty("text", "product")
        .hasStyleClass("sapMTitle")
        .isNotBusy();
    assertThat(byId("locked"))
        .hasValueState("Error")
        .isNotEditable()
        .isEnabled()
        .hasText("");
    assertThat(byId("off")).isDisabled();
    assertThat(byId("unseen")).isHidden().isNotVisible().hasProperty("visible", false);
    assertThat(byId("unseen").exists()).isTrue();
    assertThat(byId("unseen").isVisible()).isFalse();
    assertThat(opa.find(id("nothing").inView("Nowhere")).exists()).isFalse();

    assertThat(byId("customer")).hasNotFired("change");
    assertThat(byId("customer").enter("Bo"))
        .isFocused()
        .hasFired("change", Map.of("value", "Bo"))
        .hasNotFired("change");
  }
}
