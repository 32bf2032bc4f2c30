package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.Menu;
import io.github.opa4j.controls.spi.Verb;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Places;
import io.github.opa4j.features.spi.StepContext;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What can be done to any control, and asked of it. */
@Topic("Controls")
public final class ControlSteps {
  private static final Script PROPERTY = Script.module(ControlSteps.class, "steps.js", "property");
  private static final Script FOCUSED = Script.module(ControlSteps.class, "steps.js", "focused");

  private final StepContext context;

  public ControlSteps(StepContext context) {
    this.context = context;
  }

  @When("I press {opaControl}")
  @Doc(
      example = "I press the \"helloDialogButton\" button",
      note = "Also finds it in the overflow menu of a toolbar or a tab bar.")
  public void press(Scope named) {
    Verb.press(named.control(), named.noun());
  }

  @When("I expand {opaControl}")
  @Doc(
      example = "I expand the \"Address\" panel",
      note = "Also works on the header of a dynamic page, and on an item of a side navigation.")
  public void expand(Scope named) {
    Verb.EXPAND.on(named.control());
  }

  @When("I collapse {opaControl}")
  @Doc(example = "I collapse the \"Address\" panel")
  public void collapse(Scope named) {
    Verb.COLLAPSE.on(named.control());
  }

  @When("I select {opaText} in {control}")
  @Doc(
      example = "I select \"Spain\" in the \"Country\" field",
      note =
          "Selects an option, suggestion, radio button, segment, row, tab, section, wizard step, navigation item, breadcrumb or message.")
  public void select(String item, Control control) {
    Verb.SELECT.on(control, item, () -> new Field(control).select(item));
  }

  @When("I deselect {opaText} in {control}")
  @Doc(example = "I deselect \"Red\" in the \"Colours\" field")
  public void deselect(String item, Control control) {
    Verb.DESELECT.on(control, item);
  }

  @When("I close {opaTarget}")
  @Doc(
      example = "I close the \"Hint\" popover",
      note = "Presses Escape in a dialog or popover, or the close button of a message strip.")
  public void close(Control control) {
    Verb.CLOSE.on(control);
  }

  @Then("{control} has {opaText} selected{opaScope}")
  @Doc(
      example = "the \"checkout\" wizard has \"Payment\" selected",
      note = "Checks anything that `I select` can pick.")
  public void hasSelected(Control named, String item, Places places) {
    Control control = places.narrow(named);
    Verb.HAS_SELECTED.on(control, item, () -> assertThat(new Field(control)).hasSelected(item));
  }

  @When("I double-press {control}")
  @Doc(example = "I double-press the \"Photo\" tile")
  public void doublePress(Control control) {
    control.doublePress();
  }

  @When("I right-press {control}")
  @Doc(example = "I right-press the \"Photo\" tile")
  public void rightPress(Control control) {
    control.rightPress();
  }

  @When("I hover over {control}")
  @Doc(example = "I hover over the \"Photo\" tile")
  public void hover(Control control) {
    control.hover();
  }

  @When("I choose {opaText} from {opaControl}")
  @Doc(
      example = "I choose \"Export > PDF\" from the \"File\" button",
      note = "Opens its menu or action sheet. `>` leads into a submenu.")
  public void choose(String path, Scope opener) {
    if (opener.noun().equals("field")) {
      select(path, opener.control());
    } else {
      choose(path, new Menu(opener.control()));
    }
  }

  @When("I choose {opaText} from the open menu")
  @Doc(
      example = "I choose \"Rename\" from the open menu",
      note = "Use it for a context menu, for example.")
  public void chooseInOpenMenu(String path) {
    choose(path, Menu.shown(context.opa()));
  }

  private static void choose(String path, Menu menu) {
    String[] items = path.split(" > ", -1);
    menu.choose(items[0], Arrays.copyOfRange(items, 1, items.length));
  }

  @When("I press the key {string}")
  @Doc(
      example = "I press the key \"Control+S\"",
      note =
          "Goes to the focused control. Give a character, or a name such as `Enter`, `Escape` or `Down`.")
  public void pressKey(String key) {
    pressKeyOn(
        key,
        context.opa().find(Selectors.located("what has the focus", FOCUSED).includingHidden()));
  }

  @When("I press the key {string} on {control}")
  @Doc(example = "I press the key \"Enter\" on the \"Name\" field")
  public void pressKeyOn(String key, Control control) {
    control.pressKeys(KeyNames.parse(key));
  }

  @Then("I see {opaControl}")
  @Doc(
      example = "I see the \"helloDialog\" dialog",
      note = "At least one is visible, with scrolling if necessary.")
  public void isVisible(Scope named) {
    assertThat(Kinds.anyOf(named.control())).isVisible();
  }

  @Then("I do not see {opaControl}")
  @Doc(example = "I do not see the \"helloDialog\" dialog", note = "It is hidden or absent.")
  public void isNotVisible(Scope named) {
    assertThat(named.control()).isNotVisible();
  }

  @Then("{opaControl} is {opaState}{opaScope}")
  @Doc(
      example = "the \"Save\" button is enabled",
      note = "Or `disabled`, `editable`, `checked`, `selected`, `busy`, `focused`, `empty`,"
          + " `expanded` or `collapsed`;"
          + " each also after `not`.")
  public void hasState(Scope named, String state, Scope scope) {
    States.check(scope.narrow(named.control()), state);
  }

  @Then("the {string} of {control} is {opaText}{opaScope}")
  @Doc(
      example = "the \"title\" of the \"helloDialog\" dialog is \"Hello World\"",
      note = "Checks a UI5 property. Write numbers, `true` and `false` in quotes too.")
  public void hasProperty(String name, Control named, String value, Scope scope) {
    Control control = scope.narrow(named);
    Selector selector =
        name.equals("visible") ? control.selector().includingHidden() : control.selector();
    assertThat(control.opa().find(selector))
        .satisfies(Expectation.of(
            "has " + name + " = " + Words.literal(value),
            PROPERTY.with(name),
            found -> Normaliser.same(textOf(found), value)));
  }

  @Then("the {string} component is destroyed")
  @Doc(
      example = "the \"notes\" component is destroyed",
      note = "The component must have existed on this page.")
  public void isDestroyed(String component) {
    assertThat(context.opa().component(component)).isDestroyed();
  }

  private static String textOf(Value value) {
    if (value.isList()) {
      return value.asList().stream().map(ControlSteps::textOf).collect(Collectors.joining(", "));
    }
    return value.asObject() instanceof Map ? value.toString() : value.asString();
  }
}
