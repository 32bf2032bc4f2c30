package io.github.opa4j.internal.input;

import io.github.opa4j.Value;
import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.internal.wait.Waiter;
import io.github.opa4j.internal.wire.Call;
import io.github.opa4j.internal.wire.Code;
import io.github.opa4j.internal.wire.Query;
import io.github.opa4j.internal.wire.Viewpoint;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.mask.Secrets;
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
import org.openqa.selenium.interactions.KeyInput;
import org.openqa.selenium.interactions.Sequence;

/** Real key input into a control, read back before it counts. */
public final class Keyboard {
  private static final Set<Keys> MODIFIERS = Set.of(Keys.SHIFT, Keys.CONTROL, Keys.ALT, Keys.META);

  private final Devices devices;
  private final Waiter waiter;
  private final Mouse mouse;
  private final Secrets secrets;
  private final KeyInput keyboard = new KeyInput("opa4j keyboard");

  public Keyboard(Devices devices, Waiter waiter, Mouse mouse, Secrets secrets) {
    this.devices = devices;
    this.waiter = waiter;
    this.mouse = mouse;
    this.secrets = secrets;
  }

  /** Adds to the text, and keeps the focus and any completion that the field offers. */
  public void type(Viewpoint viewpoint, Query selector, String text) {
    Value field = focus(viewpoint, selector, text, false);
    if (!field.get("canSelectEnd").asBoolean()) {
      press(Keys.END);
    }
    typeAndReadBack(viewpoint, field, text, field.get("before").asString() + text);
  }

  /** Replaces the text. */
  public void replace(Viewpoint viewpoint, Query selector, String text, boolean commit) {
    Value field = focus(viewpoint, selector, text, true);
    if (text.isEmpty() && !field.get("before").asString().isEmpty()) {
      press(Keys.BACK_SPACE);
    }
    Value typed = typeAndReadBack(viewpoint, field, text, text);
    if (commit && typed.get("focused").asBoolean()) {
      String key = (field.get("commitsOnEnter").asBoolean() ? Keys.ENTER : Keys.TAB).toString();
      // Committing would accept the completion, which is not what was entered.
      press(typed.get("completed").asBoolean() ? Keys.DELETE + key : key);
    }
  }

  public void pressKeys(Viewpoint viewpoint, Query selector, CharSequence... keys) {
    waiter.await(viewpoint, Call.on(selector, Code.builtIn("focus"), Call.Option.ACTING));
    press(String.join("", keys));
  }

  private Value focus(Viewpoint viewpoint, Query selector, String text, boolean replacing) {
    // If the field is not found, the explanation may still learn that it is for a password.
    secrets.aboutToType(text);
    waiter.repeat(() -> tryToFocus(viewpoint, selector), "neverHit");
    secrets.aboutToType("");
    return waiter.await(viewpoint, Call.onPage(Code.builtIn("beginTyping", replacing)));
  }

  private boolean tryToFocus(Viewpoint viewpoint, Query selector) {
    Value aim = mouse.aim(viewpoint, selector, Mouse.Purpose.TYPE);
    if (aim.get("secret").asBoolean()) {
      secrets.addWhatIsBeingTyped();
    }
    return aim.get("focused").asBoolean() || mouse.click(viewpoint, aim, Mouse.LEFT, 1, List.of());
  }

  private Value typeAndReadBack(Viewpoint viewpoint, Value field, String text, String expected) {
    if (field.get("singleLine").asBoolean() && text.contains("\n")) {
      throw new Unmet("lineBreak");
    }
    typeText(text.replace("\r\n", "\n"));
    Optional<Value> typed = waiter.ask(viewpoint, Call.bookkeeping("typedText"));
    if (typed.isEmpty() || typed.get().get("gone").asBoolean()) {
      throw new Unmet(devices.browser().isStuck() ? "noAnswer" : "typingCutOff");
    }
    String actual = typed.get().get("value").asString();
    if (!TypedText.readsAs(actual, expected.replace("\r\n", "\n"))) {
      if (field.get("secret").asBoolean()) {
        secrets.add(actual);
      }
      throw new Unmet(
          Problem.of("textNotTaken").comparing(Words.literal(expected), Words.literal(actual)));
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
      if (runs.group(1) == null || !devices.browser().protocol().insertText(runs.group())) {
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
    devices.announceAction();
    devices.perform(List.of(sequence));
  }

  /** Names keys for a step's description. */
  public static String describe(CharSequence... keys) {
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
