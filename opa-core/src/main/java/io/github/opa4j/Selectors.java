package io.github.opa4j;

import io.github.opa4j.Selector.Cost;
import io.github.opa4j.support.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes selectors. Combine them with {@link Selector#and}, and narrow them with {@link
 * Selector#inView} and its kin.
 *
 * <p>Texts match whole, with case, white space normalised. A {@link Pattern} is looked for anywhere
 * in the text. Binding paths are written as in a view: {@code /Invoices(1)} or {@code model>Name}.
 */
public final class Selectors {
  private Selectors() {}

  /** Matches every control. */
  public static Selector any() {
    return Selector.all();
  }

  /**
   * Matches a full ID, or its end after {@code --}: the stable ID as written in the view or
   * fragment. The ID of a control in a list's template matches each of its clones.
   */
  public static Selector id(String id) {
    return builtIn("id", Cost.CHEAP, notBlank(id, "An ID"));
  }

  /** Matches the IDs in whose part after the last {@code --} the pattern is found. */
  public static Selector id(Pattern id) {
    return builtIn("id", Cost.CHEAP, id);
  }

  /**
   * Matches controls of any of these classes or interfaces, and of their subclasses. It also narrows
   * what another selector finds to a web component's tag, to {@code html:} and a CSS selector, or, where
   * no control of UI5's libraries is the base, to {@code role:} and an ARIA role.
   */
  public static Selector type(String type, String... others) {
    List<String> types = Stream.concat(Stream.of(type), Stream.of(others))
        .map(each -> notBlank(each, "A type"))
        .toList();
    return Selector.of(call("type", types.toArray()), Script.matcher("type", types), Cost.CHEAP);
  }

  /** Matches controls that show this text, title or value. */
  public static Selector text(String text) {
    return builtIn("text", Cost.TEXT, notBlank(text, "A text"));
  }

  /** Matches controls that show such a text, title or value. */
  public static Selector text(Pattern text) {
    return builtIn("text", Cost.TEXT, text);
  }

  /** Matches what a label with this text is for, or else what directly follows such a label. */
  public static Selector label(String text) {
    return builtIn("label", Cost.TEXT, notBlank(text, "A label"));
  }

  /** Matches controls with this tooltip. */
  public static Selector tooltip(String text) {
    return builtIn("tooltip", Cost.TEXT, notBlank(text, "A tooltip"));
  }

  /**
   * Matches by the name that a person would use: a stable ID; else a label, text, title or tooltip;
   * else a placeholder. If no control has that name, it matches by the name that a screen reader
   * gets or by what stands around: a title above, a text beside, a column's header.
   */
  public static Selector name(String name) {
    return builtIn("name", Cost.TEXT, notBlank(name, "A name"));
  }

  /**
   * Matches what a person would call by this word, be it a control, a web component or plain HTML:
   * {@code button}, {@code link}, {@code field}, {@code checkbox}, {@code text}, {@code dialog},
   * {@code table}, {@code list}, {@code tab}, {@code tile}, {@code control} for anything, or a kind
   * of the catalogue. An unknown word fails the step.
   */
  public static Selector kind(String kind) {
    return builtIn("kind", Cost.CHEAP, notBlank(kind, "A kind"));
  }

  /** Matches controls whose property or association has this value, or holds this {@link Pattern}. */
  public static Selector property(String name, @Nullable Object value) {
    return builtIn("property", Cost.CHEAP, name, value);
  }

  /**
   * Matches controls whose property has the text of an i18n key, in the page's language.
   *
   * @param key {@code key} in the model {@code i18n}, {@code model>key}, or {@code sap.m>KEY} for a
   *     library's text
   */
  public static Selector i18nProperty(String name, String key, Object... arguments) {
    String description = call(
        "i18nProperty",
        Stream.concat(Stream.of(name, key), Stream.of(arguments)).toArray());
    return Selector.of(
        description, Script.matcher("i18nProperty", name, key, List.of(arguments)), Cost.TEXT);
  }

  /** Matches what is labelled with the text of an i18n key, given as for {@link #i18nProperty}. */
  public static Selector i18nLabel(String key, Object... arguments) {
    String description =
        call("i18nLabel", Stream.concat(Stream.of(key), Stream.of(arguments)).toArray());
    return Selector.of(
        description, Script.matcher("i18nLabel", key, List.of(arguments)), Cost.TEXT);
  }

  /** Matches controls with this many children in an aggregation. */
  public static Selector aggregationSize(String aggregation, int size) {
    return Selector.of(
        call("aggregationSize", aggregation, size),
        Script.matcher("aggregationSize", aggregation, size, size),
        Cost.TREE);
  }

  /** Matches controls with a child in an aggregation that matches, whether it is visible or not. */
  public static Selector aggregationContains(String aggregation, Selector child) {
    return Selector.of(
        call("aggregationContains", aggregation, child),
        Script.matcher("aggregationContent", aggregation, child),
        Cost.TREE);
  }

  /** Matches controls whose binding context has this path, as do a row and all within it. */
  public static Selector contextPath(String path) {
    return ofPath("contextPath", path);
  }

  /** Matches controls with such a binding context in a model, which is "" for the default one. */
  public static Selector contextPath(String model, Pattern path) {
    return builtIn("contextPath", Cost.TREE, model, path);
  }

  /** Matches controls that have a property or aggregation bound to this path, absolute or relative as it is written. */
  public static Selector propertyPath(String path) {
    return ofPath("propertyPath", path);
  }

  /** Matches controls bound to such a path in a model, which is "" for the default one. */
  public static Selector propertyPath(String model, Pattern path) {
    return builtIn("propertyPath", Cost.TREE, model, path);
  }

  /** Matches controls whose binding context has this value at a path, whether it is shown or not. */
  public static Selector contextData(String path, @Nullable Object value) {
    return builtIn("contextData", Cost.TREE, path, value);
  }

  /** Matches the direct children of any match. For any depth, use {@link Selector#within}. */
  public static Selector childOf(Selector parent) {
    return relative("childOf", "parent", parent);
  }

  /** Matches the direct parent of any match. */
  public static Selector parentOf(Selector child) {
    return relative("parentOf", "child", child);
  }

  /** Matches controls that hold any match, at any depth. A control does not hold itself. */
  public static Selector containing(Selector descendant) {
    return relative("containing", "descendant", descendant);
  }

  /** Matches controls that have the same parent as any match. */
  public static Selector siblingOf(Selector sibling) {
    return relative("siblingOf", "sibling", sibling);
  }

  /** Matches controls that are enabled, as is everything around them. */
  public static Selector enabled() {
    return builtIn("enabled", Cost.TREE);
  }

  /** Matches controls that are enabled and not read-only. */
  public static Selector editable() {
    return builtIn("editable", Cost.TREE);
  }

  /** Matches controls that are visible, enabled, not busy and not behind a modal dialog. */
  public static Selector interactable() {
    return builtIn("interactable", Cost.TREE);
  }

  /** Matches the controls that the other selector does not. */
  public static Selector not(Selector other) {
    return builtIn("not", Cost.TREE, other);
  }

  /**
   * Matches DOM elements: the parts of a control that are no controls themselves, frames, and pages
   * without UI5. Text, label, ID and property criteria work on them too.
   */
  public static Selector css(String css) {
    return Selector.from(call("css", css), Script.builtIn("css", notBlank(css, "A CSS selector")));
  }

  /**
   * Reads a selector as UI5's Test Recorder writes it, in any of its dialects, with or without the
   * call around it. OPA5's declarative options work too.
   *
   * @throws IllegalArgumentException if it cannot be read, or has a key that selectors lack
   */
  public static Selector recorded(String snippet) {
    return RecordedSelector.read(snippet);
  }

  /** Matches the controls for which a script returns a true value. */
  public static Selector matching(String description, Script matcher) {
    return Selector.of(call("matching", description), Script.matcher("own", matcher), Cost.OWN);
  }

  /**
   * Matches what a script returns: a control or DOM element, an array of them, or nothing. Its
   * subject is each match of the {@linkplain Selector#within scope}, or else {@code document}.
   */
  public static Selector located(String description, Script locator) {
    return Selector.from(description, locator);
  }

  private static Selector builtIn(String name, Cost cost, @Nullable Object... arguments) {
    return Selector.of(call(name, arguments), Script.matcher(name, arguments), cost);
  }

  private static Selector relative(String name, String matcher, Selector other) {
    return Selector.of(call(name, other), Script.matcher(matcher, other), Cost.TREE);
  }

  private static Selector ofPath(String name, String path) {
    Matcher parts = Pattern.compile("([^/>(]*)>(.*)", Pattern.DOTALL).matcher(path);
    Script matcher = parts.matches()
        ? Script.matcher(name, parts.group(1), parts.group(2))
        : Script.matcher(name, "", path);
    return Selector.of(call(name, path), matcher, Cost.TREE);
  }

  private static String call(String name, @Nullable Object... arguments) {
    return Arrays.stream(arguments)
        .map(Words::literal)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private static String notBlank(String text, String what) {
    if (text.isBlank()) {
      throw new IllegalArgumentException(what + " in a selector must not be blank");
    }
    return text;
  }
}
