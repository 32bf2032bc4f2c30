package io.github.opa4j.support.settings;

import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.text.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A setting, whose value is read as in {@code Keys.TIMEOUT.in(settings::get)}.
 *
 * @param fallback the default, or "" if it has none
 */
public record Key<T>(String name, String fallback, Format<T> format) {

  /** Returns the value of a setting that has a default. */
  public T in(Function<String, Optional<String>> settings) {
    return givenIn(settings).orElseThrow();
  }

  /** Returns the value or the default, and nothing if the setting has neither. */
  public Optional<T> givenIn(Function<String, Optional<String>> settings) {
    return settings.apply(name).flatMap(format.parser());
  }

  /** Returns its name in the environment, such as {@code OPA_START_TIMEOUT}. */
  public String variable() {
    return name.replace('.', '_').replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
  }

  /** Returns the text to keep: an empty one stands for the default. */
  public String checked(String value, String origin) {
    String text = value.strip();
    if (!text.isEmpty() && format.parser().apply(text).isEmpty()) {
      String shown = text.replaceAll("(?<=:)(?!//).+(?=@)", Mask.STARS);
      throw new BadSetting(name + " is " + Words.literal(shown) + " " + origin + ", but must be "
          + format.expected() + ".");
    }
    return text.isEmpty() ? fallback : text;
  }
}
