package io.github.opa4j.spi;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The language of whoever wrote the test, in which failures and doubts are worded. The defaults are
 * Java's. Choose another with {@link io.github.opa4j.Opa#inVoice}.
 */
public interface Voice {
  /** Names controls by selectors that can be pasted into Java. */
  Voice JAVA = new Voice() {};

  /** Names a control or DOM element that the page has described. */
  default String name(Value control) {
    return control.get("selector").isNull()
        ? control.get("type").asString()
        : SelectorText.asJava(control.get("selector"));
  }

  /** Names it, and adds its type and text where the name does not tell them. */
  default String describe(Value control) {
    String text = control.get("text").asString();
    String type = control.get("type").asString();
    String name = name(control).equals(type) ? "" : name(control);
    String what = Stream.of(type, text.isEmpty() ? "" : Words.literal(text))
        .filter(part -> !part.isEmpty() && !name.contains(part))
        .collect(Collectors.joining(" "));
    return name.isEmpty() || what.isEmpty() ? name + what : name + " (" + what + ")";
  }

  /** Says whether its reader knows selectors, and so is told how many candidates each part has left. */
  default boolean knowsSelectors() {
    return true;
  }

  /** Returns its own words for a cause, or nothing to leave that to the {@link ProblemWording}s. */
  default Optional<String> word(Problem problem) {
    return Optional.empty();
  }

  /** Returns mended steps, the best first. Each becomes a line that starts with {@code Try:}. */
  default List<String> mends(Problem problem) {
    return List.of();
  }
}
