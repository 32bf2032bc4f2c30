package io.github.opa4j;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Declarative selectors for the pages of {@code cases/generated.js}, with every matcher of OPA5. */
final class GeneratedSelectors {
  private final Random random;
  private final List<String> ids;
  private final List<String> containers;

  /** Takes the IDs of the page's visible controls, and of some that hold others. */
  GeneratedSelectors(long seed, List<String> ids, List<String> containers) {
    this.containers = containers;
    this.random = new Random(seed);
    this.ids = ids;
  }

  /** Returns a way to make each kind of matcher. */
  List<Supplier<String>> kinds() {
    return matchers().stream()
        .<Supplier<String>>map(kind -> () -> typed(kind.get()))
        .toList();
  }

  /** Without a type or an ID, OPA5 does not look for controls. */
  private static String typed(String matcher) {
    return matcher.matches("(controlType|id):.*")
        ? matcher
        : "controlType: 'sap.ui.core.Control', " + matcher;
  }

  private List<Supplier<String>> matchers() {
    return List.of(
        () ->
            "controlType: '%s'".formatted(one("sap.m.InputBase", "sap.m.Button", "sap.m.FlexBox")),
        () -> "id: /^c" + random.nextInt(10) + "/",
        () -> "properties: {%s: %s}"
            .formatted(one("text", "value"), one(text(), text(), "/^Milk/", "/a/i")),
        () -> "properties: {%s: %s}"
            .formatted(one("enabled", "editable", "selected"), one("true", "false")),
        () -> "propertyStrictEquals: {name: '%s', value: %s}"
            .formatted(one("text", "value", "headerText"), text()),
        () -> "bindingPath: {%s}".formatted(model() + propertyPath()),
        () -> "bindingPath: {%s}".formatted(model() + contextPath()),
        () -> "bindingPath: {%spath: '/cows/%d', propertyPath: '%s'}"
            .formatted(model(), random.nextInt(2), one("name", "size")),
        () -> "i18NText: {propertyName: '%s', key: '%s'}"
            .formatted(one("text", "value"), one("product", "customer")),
        () ->
            "labelFor: {%s}".formatted(one("text: 'Customer'", "text: 'Size'", "key: 'customer'")),
        () -> aggregation("aggregationFilled: {name: '%s'}"),
        () -> aggregation("aggregationEmpty: {name: '%s'}"),
        () -> aggregation(
            "aggregationLengthEquals: {name: '%s', length: " + (1 + random.nextInt(3)) + "}"),
        () -> aggregation(
            "aggregationContainsPropertyEqual: {aggregationName: '%s', propertyName: 'text', propertyValue: "
                + text() + "}"),
        () -> "ancestor: " + oneOf(containers),
        () -> "descendant: " + oneOf(ids),
        () -> "sibling: " + oneOf(ids),
        () -> one("enabled", "editable", "interactable") + ": true");
  }

  private String text() {
    return one("'Milk'", "'Milk'", "'Bread'", "'milk'");
  }

  private String model() {
    return one("", "modelName: 'farm', ");
  }

  private String propertyPath() {
    return "propertyPath: '%s'"
        .formatted(one("name", "/name", "size", "/size", "/barn/name", "/cows", "cows"));
  }

  private String contextPath() {
    return "path: %s"
        .formatted(one("'/barn'", "'/cows/0'", "'/cows/1'", "'/cows/0/barn'", "/\\/cows\\/\\d$/"));
  }

  /** OPA5 throws if it meets an empty single aggregation of that name, so a type is given. */
  private String aggregation(String matcher) {
    String type = one("VBox", "List", "Panel", "Toolbar", "Toolbar", "CustomListItem");
    return "controlType: 'sap.m.%s', ".formatted(type)
        + matcher.formatted(type.matches("VBox|List") ? "items" : "content");
  }

  private String oneOf(List<String> controls) {
    return "{id: '%s'}".formatted(controls.get(random.nextInt(controls.size())));
  }

  private String one(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
