package io.github.opa4j.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts that ship beside these classes. */
final class Resources {
  /** A placeholder, with its line break if it has the line to itself. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?m)^\\{\\{(\\w+)}}\\n|\\{\\{(\\w+)}}");

  private Resources() {}

  static String version() {
    return text("version.txt").strip();
  }

  static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fills in placeholders in one pass, so that a value is never taken for one. */
  static String filled(String name, Map<String, String> values) {
    return PLACEHOLDER.matcher(text(name)).replaceAll(match -> {
      String key = Objects.requireNonNullElse(match.group(1), match.group(2));
      return Matcher.quoteReplacement(Objects.requireNonNull(values.get(key), key));
    });
  }
}
