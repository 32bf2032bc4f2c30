package io.github.opa4j;

import io.github.opa4j.internal.input.Keyboard;
import io.github.opa4j.internal.input.Mouse;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.support.text.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.assertj.core.api.AssertProvider;
import org.openqa.selenium.Keys;

/**
 * A handle for exactly one control or DOM element. It holds a selector and looks afresh each time,
 * so it cannot go stale.
 *
 * <p>An action waits until a person could do it: the control must be the only match within reach,
 * visible, enabled, not busy and not covered. It then sends real input, once. A control in a
 * toolbar's overflow is reached through the overflow button.
 */
public final class Control implements AssertProvider<ControlAssert> {
  private final Opa opa;
  private final Selector selector;

  Control(Opa opa, Selector selector) {
    this.opa = opa;
    this.selector = selector;
  }

  /** Returns what it looks for. */
  public Selector selector() {
    return selector;
  }

  /** Returns the view of the session that it looks through. */
  public Opa opa() {
    return opa;
  }

  /** Returns a handle for a control or DOM part inside this one. */
  public Control find(Selector part) {
    return opa.find(part.within(selector));
  }

  /** Returns a handle for any number of controls or DOM parts inside this one. */
  public Controls findAll(Selector parts) {
    return opa.findAll(parts.within(selector));
  }

  /** Wraps it in a typed control, as in {@code asType(Table::new)}. */
  public <T> T asType(Function<Control, T> type) {
    return type.apply(this);
  }

  /** Clicks it, with keys such as {@link Keys#CONTROL} held down. */
  public Control press(Keys... modifiers) {
    String held = modifiers.length == 0 ? "" : " with " + Keyboard.describe(modifiers);
    return click("press " + selector + held, Mouse.LEFT, 1, List.of(modifiers));
  }

  /**
   * Clicks a point of it, such as one on a slider's track.
   *
   * @param across from 0 at its left edge to 1 at its right
   * @param down from 0 at its top to 1 at its bottom
   */
  public Control pressAt(double across, double down) {
    if (!(across >= 0 && across <= 1 && down >= 0 && down <= 1)) {
      throw new IllegalArgumentException(
          "A point is given in fractions from 0 to 1, not as " + across + ", " + down);
    }
    return act(
        "press " + selector + " at " + across + ", " + down,
        () -> mouse().pressAt(opa.viewpoint(), selector.query(), List.of(across, down)));
  }

  /** Double-clicks it. */
  public Control doublePress() {
    return click("double-press " + selector, Mouse.LEFT, 2, List.of());
  }

  /** Clicks it with the right button. */
  public Control rightPress() {
    return click("right-press " + selector, Mouse.RIGHT, 1, List.of());
  }

  private Control click(String description, int button, int times, List<Keys> modifiers) {
    return act(
        description,
        () -> mouse().press(opa.viewpoint(), selector.query(), button, times, modifiers));
  }

  /** Scrolls it into view if need be, and moves the pointer onto it. */
  public Control hover() {
    return act("hover over " + selector, () -> mouse().hover(opa.viewpoint(), selector.query()));
  }

  /** Scrolls whatever holds it until it is in view, also to load what comes on scrolling. */
  public Control scrollIntoView() {
    opa.await("scroll to " + selector, selector, Script.builtIn("scrollIntoView"));
    return this;
  }

  /** Turns the mouse wheel over it by so many pixels. Negative numbers scroll left and up. */
  public Control scrollBy(int right, int down) {
    return act(
        "scroll " + selector + " by " + right + ", " + down,
        () -> mouse().scroll(opa.viewpoint(), selector.query(), right, down));
  }

  /** Drags it with the mouse and drops it on, before or after another control. */
  public Control dragTo(Control target, DropPosition position) {
    String description =
        "drag " + selector + " " + position.name().toLowerCase(Locale.ROOT) + " " + target.selector;
    return act(
        description,
        () -> mouse().drag(opa.viewpoint(), selector.query(), target.selector.query(), position));
  }

  /**
   * Replaces a field's text, reads it back, and commits it: with Enter in a UI5 field of one line,
   * otherwise with Tab. What the field makes of the text after that is up to the app.
   */
  public Control enter(String text) {
    maskIfPassword(text);
    return act(
        "enter " + Words.literal(text) + " into " + selector,
        () -> keyboard().replace(opa.viewpoint(), selector.query(), text, true));
  }

  /** Types at the end of a field's text and reads it back. The focus stays, and so do suggestions. */
  public Control type(String text) {
    maskIfPassword(text);
    return act(
        "type " + Words.literal(text) + " into " + selector,
        () -> keyboard().type(opa.viewpoint(), selector.query(), text));
  }

  /** The field's type is known only once it has been found, and the step may fail before that. */
  private void maskIfPassword(String text) {
    if (selector.toString().toLowerCase(Locale.ROOT).contains("passw")) {
      opa.mask(text);
    }
  }

  /** Empties a field. The focus stays, and nothing is committed. */
  public Control clear() {
    return act(
        "clear " + selector,
        () -> keyboard().replace(opa.viewpoint(), selector.query(), "", false));
  }

  /** Focuses it and presses {@link Keys}, {@linkplain Keys#chord chords} or characters. Nothing is read back. */
  public Control pressKeys(CharSequence... keys) {
    return act(
        "press " + Keyboard.describe(keys) + " on " + selector,
        () -> keyboard().pressKeys(opa.viewpoint(), selector.query(), keys));
  }

  /** Chooses files in its file input. They are sent along to a remote browser. */
  public Control upload(Path... files) {
    // A page hides its file input and shows a button instead.
    Selector input = selector.query().source() == null ? selector : selector.includingHidden();
    List<String> names = Arrays.stream(files).map(Path::toString).toList();
    return act(
        "upload " + Words.literal(names) + " with " + selector,
        () -> opa.session().transfers.upload(opa.viewpoint(), input.query(), List.of(files)));
  }

  /** Presses it, and returns the file that the browser downloads, kept below {@code opa.reportDir}. */
  public Path download() {
    return opa.step(
        "download with " + selector,
        () -> opa.session().transfers.download(opa.viewpoint(), selector.query()));
  }

  /** Returns a field's value, or else its text or title, or else all that it shows. */
  public String text() {
    return read("the text", Script.builtIn("text")).asString();
  }

  /** Returns a property or association. For a DOM element, it is a property or attribute. */
  public Value property(String name) {
    return read("the property " + Words.literal(name), Script.builtIn("property", name));
  }

  /** Returns a handle for the children in an aggregation, visible or not. */
  public Controls aggregation(String name) {
    Selector children = Selectors.located("", Script.builtIn("aggregation", name))
        .within(selector)
        .includingHidden();
    return opa.findAll(children.describedAs("the " + Words.literal(name) + " of " + selector));
  }

  /**
   * Returns data that one of its models has loaded.
   *
   * @param path as in a view: {@code /absolute}, {@code relative} to its binding context, either
   *     after {@code model>}; or "" for the context's whole object
   */
  public Value modelValue(String path) {
    return read("the model value " + Words.literal(path), Script.builtIn("modelValue", path));
  }

  /** Runs a script with it as the subject, and returns the result. */
  public Value read(Script script) {
    return read("a value", script);
  }

  private Value read(String what, Script script) {
    return opa.await("read " + what + " of " + selector, selector, script);
  }

  /** Waits until it meets an expectation, and returns the value that met it. */
  public Value waitUntil(Expectation expectation) {
    return opa.await(
        "wait until " + selector + " " + expectation.description,
        Call.on(selector.query(), expectation.reading.code()),
        expectation.condition());
  }

  /**
   * Waits as an action does, until it is within reach, enabled and not busy, and then runs a script
   * on it. A typed control uses this to decide how to act.
   */
  public Value waitUntilUsable(Script reading) {
    return opa.await(
        "wait until " + selector + " can be used",
        selector,
        Script.builtIn("whenUsable", reading),
        Call.Option.ACTING);
  }

  /** Says whether a match exists on the idle page, visible or not. It does not wait for one. */
  public boolean exists() {
    return presence().get("existing").asInt() > 0;
  }

  /** Says whether a match is visible on the idle page. It does not wait for one. */
  public boolean isVisible() {
    return presence().get("visible").asInt() > 0;
  }

  private Value presence() {
    return opa.await(
        "look for " + selector, selector, Script.builtIn("presence"), Call.Option.MANY);
  }

  @Override
  public ControlAssert assertThat() {
    return new ControlAssert(this);
  }

  private Control act(String description, Runnable action) {
    opa.step(description, action);
    return this;
  }

  private Mouse mouse() {
    return opa.session().mouse;
  }

  private Keyboard keyboard() {
    return opa.session().keyboard;
  }

  @Override
  public String toString() {
    return selector.toString();
  }
}
