package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchWindowException;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.interactions.Interactive;
import org.openqa.selenium.interactions.KeyInput;
import org.openqa.selenium.interactions.Sequence;

/** Real key input into a control, read back before it counts. */
final class Keyboard {
  private static final Set<Keys> MODIFIERS = Set.of(Keys.SHIFT, Keys.CONTROL, Keys.ALT, Keys.META);

  private final Session session;
  private final Viewpoint viewpoint;
  private final Selector selector;
  private final KeyInput keyboard = new KeyInput("opa4j keyboard");

  Keyboard(Session session, Viewpoint viewpoint, Selector selector) {
    this.session = session;
    this.viewpoint = viewpoint;
    this.selector = selector;
  }

  /** Adds to the text, and keeps the focus and any completion that the field offers. */
  void type(String text) {
    Value field = focus(text, false);
    if (!field.get("canSelectEnd").asBoolean()) {
      press(Keys.END);
    }
    typeAndReadBack(field, text, field.get("before").asString() + text);
  }

  /** Replaces the text. */
  void replace(String text, boolean commit) {
    Value field = focus(text, true);
    if (text.isEmpty() && !field.get("before").asString().isEmpty()) {
      press(Keys.BACK_SPACE);
    }
    Value typed = typeAndReadBack(field, text, text);
    if (commit && typed.get("focused").asBoolean()) {
      String key = (field.get("commitsOnEnter").asBoolean() ? Keys.ENTER : Keys.TAB).toString();
      // Committing would accept the completion, which is not what was entered.
      press(typed.get("completed").asBoolean() ? Keys.DELETE + key : key);
    }
  }

  void pressKeys(CharSequence... keys) {
    session.waiter.await(viewpoint, Call.on(selector, Script.builtIn("focus"), Call.Option.ACTING));
    press(String.join("", keys));
  }

  private Value focus(String text, boolean replacing) {
    while (true) {
      Value aim = aimWith(text);
      if (aim.get("focused").asBoolean()
          || session.mouse.click(viewpoint, aim, Mouse.LEFT, 1, List.of())) {
        return session.waiter.await(
            viewpoint, Call.onPage(Script.builtIn("beginTyping", replacing)));
      }
      session.mouse.requireTimeForAnotherAim();
    }
  }

  private Value aimWith(String text) {
    session.secrets.aboutToType(text);
    try {
      Value aim = session.mouse.aim(viewpoint, selector, Mouse.Purpose.TYPE);
      if (aim.get("secret").asBoolean()) {
        session.secrets.addWhatIsBeingTyped();
      }
      return aim;
    } finally {
      session.secrets.aboutToType("");
    }
  }

  private Value typeAndReadBack(Value field, String text, String expected) {
    if (field.get("singleLine").asBoolean() && text.contains("\n")) {
      throw session.explainer.explain("the text has a line break, but the field has only one line");
    }
    typeText(text.replace("\r\n", "\n"));
    Optional<Value> typed = session.waiter.ask(viewpoint, Call.bookkeeping("typedText"));
    if (typed.isEmpty() || typed.get().get("gone").asBoolean()) {
      throw session.explainer.explain("the page was replaced or blocked while the keys were typed");
    }
    String actual = typed.get().get("value").asString();
    if (!TypedText.readsAs(actual, expected.replace("\r\n", "\n"))) {
      if (field.get("secret").asBoolean()) {
        session.secrets.add(actual);
      }
      throw session.explainer.explain(
          "the field did not take the text", Words.literal(expected), Words.literal(actual));
    }
    return typed.get();
  }

  private void typeText(String text) {
    // Tabs would move the focus, drivers lack keys beyond the basic plane, and they read the
    // private-use area as special keys.
    Matcher runs = Pattern.compile(
            "([\\t\\x{E000}-\\x{F8FF}\\x{10000}-\\x{10FFFF}]+)|[^\\t\\x{E000}-\\x{F8FF}\\x{10000}-\\x{10FFFF}]+")
        .matcher(text);
    while (runs.find()) {
      if (runs.group(1) == null || !session.browser().protocol().insertText(runs.group())) {
        press(runs.group().replace("\n", Keys.ENTER));
      }
    }
  }

  /** A modifier stays down until {@link Keys#NULL} or the end, as in {@link Keys#chord}. */
  private void press(CharSequence keys) {
    Sequence sequence = new Sequence(keyboard, 0);
    Deque<Integer> held = new ArrayDeque<>();
    for (int key : (keys.toString() + Keys.NULL).codePoints().toArray()) {
      if (key == Keys.NULL.getCodePoint()) {
        held.forEach(modifier -> sequence.addAction(keyboard.createKeyUp(modifier)));
        held.clear();
      } else if (MODIFIERS.stream().anyMatch(modifier -> modifier.getCodePoint() == key)) {
        held.push(key);
        sequence.addAction(keyboard.createKeyDown(key));
      } else {
        sequence.addAction(keyboard.createKeyDown(key)).addAction(keyboard.createKeyUp(key));
      }
    }
    try {
      ((Interactive) session.browser().driver()).perform(List.of(sequence));
    } catch (UnhandledAlertException | NoSuchWindowException causedByTheInput) {
      // The page was free a moment ago, so a key has opened that dialog or closed the window.
    }
  }

  /** Names keys for a step's description. */
  static String describe(CharSequence... keys) {
    return Arrays.stream(keys).map(Keyboard::describeChord).collect(Collectors.joining(", "));
  }

  private static String describeChord(CharSequence chord) {
    if (chord.chars().allMatch(key -> Keys.getKeyFromUnicode((char) key) == null)) {
      return Words.literal(chord);
    }
    return chord
        .chars()
        .filter(key -> key != Keys.NULL.getCodePoint())
        .mapToObj(key -> Optional.ofNullable(Keys.getKeyFromUnicode((char) key))
            .map(Keys::name)
            .orElse(Character.toString(key)))
        .collect(Collectors.joining("+"));
  }
}
