package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the first object literal in a piece of JavaScript, without running anything. */
final class ObjectLiteral {
  private static final Pattern SPACE =
      Pattern.compile("(?:[\\s\\u00a0\\uFEFF]++|//[^\\n]*+|/\\*.*?\\*/)*+", Pattern.DOTALL);
  private static final Pattern NAME = Pattern.compile("[\\w$]+");
  private static final Pattern STRING =
      Pattern.compile("([\"'`])((?:(?!\\1)[^\\\\]|\\\\.)*+)\\1", Pattern.DOTALL);
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))", Pattern.DOTALL);
  private static final Pattern REGEX =
      Pattern.compile("/((?:[^/\\\\\\[\\n]|\\\\.|\\[(?:[^\\]\\\\]|\\\\.)*+])++)/([a-z]*)");
  private static final Pattern WORD =
      Pattern.compile("(true|false|null|undefined|-?\\d+(?:\\.\\d+)?)(?=\\s*[,}\\]])");

  /** A value that is not data, such as a function. */
  record Code(String source) {}

  private final String text;
  private int position;

  private ObjectLiteral(String text) {
    this.text = text;
    this.position = Math.max(0, text.indexOf('{'));
  }

  static Map<String, @Nullable Object> parse(String text) {
    return new ObjectLiteral(text).object();
  }

  static Pattern pattern(String source, String flags) {
    return Pattern.compile(
        source,
        (flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
            | (flags.contains("m") ? Pattern.MULTILINE : 0)
            | (flags.contains("s") ? Pattern.DOTALL : 0));
  }

  private Map<String, @Nullable Object> object() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    expect('{');
    items('}', () -> {
      String name = match(STRING)
          .map(ObjectLiteral::unescaped)
          .or(() -> match(NAME).map(Matcher::group))
          .orElseThrow(() -> error("a name"));
      expect(':');
      members.put(name, value());
    });
    return members;
  }

  private void items(char end, Runnable item) {
    while (!take(end)) {
      item.run();
      if (!take(',')) {
        expect(end);
        return;
      }
    }
  }

  private @Nullable Object value() {
    if (next() == '{') {
      return object();
    }
    if (take('[')) {
      List<@Nullable Object> list = new ArrayList<>();
      items(']', () -> list.add(value()));
      return list;
    }
    Optional<String> word = match(WORD).map(Matcher::group);
    if (word.isPresent()) {
      return switch (word.get()) {
        case "true", "false" -> Boolean.valueOf(word.get());
        case "null", "undefined" -> null;
        default -> new BigDecimal(word.get());
      };
    }
    return match(STRING)
        .<Object>map(ObjectLiteral::unescaped)
        .or(() -> match(REGEX).map(regex -> pattern(regex.group(1), regex.group(2))))
        .orElseGet(this::code);
  }

  private Code code() {
    int start = position;
    for (int depth = 0; depth > 0 || ",}]".indexOf(next()) < 0; ) {
      if (position == text.length()) {
        throw error("a closing bracket");
      }
      if (match(STRING).isEmpty()) {
        char character = text.charAt(position++);
        depth += "({[".indexOf(character) >= 0 ? 1 : ")}]".indexOf(character) >= 0 ? -1 : 0;
        next();
      }
    }
    return new Code(text.substring(start, position).strip());
  }

  private static String unescaped(Matcher string) {
    return ESCAPE
        .matcher(string.group(2))
        .replaceAll(escape -> Matcher.quoteReplacement(
            escape.group(1) != null
                ? Character.toString(Integer.parseInt(escape.group(1), 16))
                : Map.of("n", "\n", "r", "\r", "t", "\t")
                    .getOrDefault(escape.group(2), escape.group(2))));
  }

  /** Skips white space and comments, and returns what follows. */
  private char next() {
    Matcher space = SPACE.matcher(text).region(position, text.length());
    position = space.lookingAt() ? space.end() : position;
    return position < text.length() ? text.charAt(position) : '\0';
  }

  private Optional<Matcher> match(Pattern pattern) {
    next();
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  private boolean take(char character) {
    boolean found = next() == character;
    position += found ? 1 : 0;
    return found;
  }

  private void expect(char character) {
    if (!take(character)) {
      throw error("'" + character + "'");
    }
  }

  private IllegalArgumentException error(String expected) {
    long line = text.substring(0, position)
            .chars()
            .filter(character -> character == '\n')
            .count()
        + 1;
    String found = position < text.length()
        ? Words.literal(Words.shortened(text.substring(position), 20))
        : "its end";
    return new IllegalArgumentException(
        "The recorded selector needs " + expected + " in line " + line + ", but has " + found);
  }
}
