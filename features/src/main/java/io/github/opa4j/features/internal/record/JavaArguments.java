package io.github.opa4j.features.internal.record;

import static io.github.opa4j.support.text.JavaText.literal;

import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.Placeholders;
import io.github.opa4j.support.text.JavaText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** A step's texts as Java expressions. */
final class JavaArguments {
  private JavaArguments() {}

  /** Takes a text in quotation marks. */
  static String quoted(String quoted) {
    return expression(Grammar.unquoted(quoted));
  }

  /** Turns its placeholders into calls. */
  static String expression(String text) {
    List<String> parts = new ArrayList<>();
    StringBuilder plain = new StringBuilder();
    Matcher found = Placeholders.PLACEHOLDER.matcher(text);
    while (found.find()) {
      boolean escaped = !found.group(1).isEmpty();
      found.appendReplacement(
          plain, escaped ? Matcher.quoteReplacement(found.group().substring(1)) : "");
      if (!escaped) {
        parts.add(literal(plain.toString()));
        plain.setLength(0);
        parts.add(call(found.group(2), found.group(3).strip()));
      }
    }
    parts.add(literal(found.appendTail(plain).toString()));
    return parts.size() == 1
        ? parts.get(0)
        : parts.stream().filter(part -> !part.equals("\"\"")).collect(Collectors.joining(" + "));
  }

  private static String call(String source, String name) {
    return source.equals("env")
        ? "System.getenv(" + literal(name) + ")"
        : Arrays.stream((source + ">" + name).split("\\s*,\\s*", -1))
            .map(JavaText::literal)
            .collect(Collectors.joining(", ", "opa.i18nText(", ")"));
  }

  /** Takes a key as a step names it, such as {@code Control+S}. */
  static String keys(String name) {
    List<String> keys = Arrays.stream(name.split("(?<=[^+])\\+(?=.)", -1))
        .map(key -> key.codePointCount(0, key.length()) == 1
            ? literal(key.equals(name) ? key : key.toLowerCase(Locale.ROOT))
            : "Keys."
                + key.replaceAll("(?<=\\p{Lower}) ?(?=\\p{Upper})", "_")
                    .toUpperCase(Locale.ROOT)
                    .replace("CTRL", "CONTROL"))
        .toList();
    return keys.size() == 1 ? keys.get(0) : "Keys.chord(" + String.join(", ", keys) + ")";
  }
}
