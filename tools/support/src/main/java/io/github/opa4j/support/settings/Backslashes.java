package io.github.opa4j.support.settings;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Escapes the backslashes that were not meant as escapes. A properties file drops those without a
 * word, so that a Windows path or a regular expression becomes another.
 */
final class Backslashes {
  private static final Pattern SETTING = Pattern.compile("(?s)(\\s*(opa\\.\\w+)[\\s=:]\\s*)(.*)");
  private static final Pattern OWN_LINE = Pattern.compile("\\s*(opa\\.\\w+\\s*=|# ).*");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(u\\p{XDigit}{4}|.|\\z)");
  private static final String PROPER = "u\\p{XDigit}{4}|[\\\\:=#! /]";
  private static final String CONTROL = "[tnrf]";

  private Backslashes() {}

  static String mend(String file, List<Key<?>> keys) {
    StringBuilder mended = new StringBuilder();
    Deque<String> lines = new ArrayDeque<>(file.lines().toList());
    while (!lines.isEmpty()) {
      String line = wholeLine(lines);
      Matcher setting = SETTING.matcher(line);
      mended
          .append(
              setting.matches()
                  ? setting.group(1) + value(setting.group(2), setting.group(3), keys)
                  : keepingStrays(line))
          .append('\n');
    }
    return mended.toString();
  }

  /** The backslash that ends a folder's name must not swallow the next setting. */
  private static String wholeLine(Deque<String> lines) {
    String line = lines.remove();
    while (line.matches("(?s)\\s*+(?![#!]).*(?<!\\\\)(\\\\\\\\)*\\\\")
        && !OWN_LINE.matcher(String.valueOf(lines.peek())).matches()) {
      line = line.substring(0, line.length() - 1)
          + (lines.isEmpty() ? "" : lines.remove().stripLeading());
    }
    return line;
  }

  private static String value(String name, String text, List<Key<?>> keys) {
    // A key that is not known is another part's, or is refused later.
    Format<?> format = keys.stream()
        .filter(key -> key.name().equals(name))
        .<Format<?>>map(Key::format)
        .findFirst()
        .orElse(Format.PATTERN);
    if (format.equals(Format.PATTERN)) {
      return keepingStrays(text);
    }
    if (format.equals(Format.PATH) || format.equals(Format.PATH_OR_SERVER)) {
      // No path has a tab or a line break. With slashes, it works on every system.
      return escapesIn(text).stream().allMatch(each -> each.matches(PROPER))
          ? text
          : text.replace("\\:", ":").replace('\\', '/');
    }
    return plain(name, text);
  }

  private static String plain(String name, String text) {
    List<String> escapes = escapesIn(text);
    boolean hasStray = escapes.stream()
        .anyMatch(each -> each.matches("[\\p{L}\\p{N}]?") && !each.matches(CONTROL));
    if (hasStray && escapes.stream().noneMatch(each -> each.matches("[\\\\:=]"))) {
      return text.replace("\\", "\\\\");
    }
    if (hasStray || text.matches("(?s).*(\\b[A-Za-z]:|\\.)\\\\" + CONTROL + "\\w.*")) {
      throw new BadSetting(name + " in " + SettingsFile.NAME
          + " has a backslash that could be an escape or part of a path."
          + " Write the path with /, or write each backslash twice.");
    }
    return text;
  }

  private static List<String> escapesIn(String text) {
    return ESCAPE.matcher(text).results().map(escape -> escape.group(1)).toList();
  }

  private static String keepingStrays(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> Matcher.quoteReplacement((isProper(escape) ? "" : "\\") + escape.group()));
  }

  private static boolean isProper(MatchResult escape) {
    return escape.group(1).matches(PROPER + "|" + CONTROL);
  }
}
