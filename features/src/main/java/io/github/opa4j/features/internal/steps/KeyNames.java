package io.github.opa4j.features.internal.steps;

import io.github.opa4j.support.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openqa.selenium.Keys;

/** Reads keys as people write them: {@code Enter}, {@code Page Down}, {@code Ctrl+Shift+S}. */
final class KeyNames {
  private static final Map<String, Keys> SHORT =
      Map.of("ctrl", Keys.CONTROL, "esc", Keys.ESCAPE, "del", Keys.DELETE, "cmd", Keys.COMMAND);

  private KeyNames() {}

  static CharSequence parse(String text) {
    String[] names = text.strip().split("(?<=[^+\\s])\\s*\\+\\s*(?=\\S)", -1);
    if (names.length == 1) {
      return key(names[0]);
    }
    // "Control+S" means no Shift.
    return Keys.chord(Arrays.stream(names)
        .map(name -> key(name.length() == 1 ? name.toLowerCase(Locale.ROOT) : name))
        .toList());
  }

  private static CharSequence key(String name) {
    if (name.codePointCount(0, name.length()) == 1) {
      return name;
    }
    Map<String, Keys> known = new HashMap<>(SHORT);
    Arrays.stream(Keys.values()).forEach(key -> known.put(squeezed(key.name()), key));
    Keys key = known.get(squeezed(name));
    if (key == null) {
      throw new IllegalArgumentException(
          "There is no key " + Words.literal(name) + ". Did you mean "
              + Words.literal(Words.nearest(name, known.keySet(), 1).get(0)) + "?");
    }
    return key;
  }

  private static String squeezed(String name) {
    return name.replaceAll("[ _]", "").toLowerCase(Locale.ROOT);
  }
}
