package io.github.opa4j.support.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts values into messages. */
public final class Words {
  private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private Words() {}

  /** Returns a value as it would be written in Java, so that it can be pasted. */
  public static String literal(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return '"' + escaped(text.toString()) + '"';
    }
    if (value instanceof Pattern pattern) {
      return "Pattern.compile(" + literal(pattern.pattern()) + ")";
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Words::literal).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + literal(entry.getValue()))
          .sorted()
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return String.valueOf(value);
  }

  /** Returns the texts in quotation marks with commas between them, or "none". */
  public static String listed(List<String> texts) {
    return texts.isEmpty()
        ? "none"
        : texts.stream().map(Words::literal).collect(Collectors.joining(", "));
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\t", "\\t");
  }

  /** Returns the texts that {@link #literal} has put into a message. */
  public static List<String> literalsIn(String message) {
    return LITERAL
        .matcher(message)
        .results()
        .map(found -> unescaped(found.group(1)))
        .toList();
  }

  private static String unescaped(String text) {
    return Pattern.compile("\\\\([nrt\"\\\\])")
        .matcher(text)
        .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
  }

  /** Replaces the characters that would steer a terminal. */
  public static String forTerminal(String text) {
    return CONTROL.matcher(text.replace("\r\n", "\n")).replaceAll("?");
  }

  /** Returns "250 ms", "1.5 s" or "15 s". */
  public static String duration(Duration duration) {
    long millis = duration.toMillis();
    return millis < 1000
        ? millis + " ms"
        : BigDecimal.valueOf(Math.round(millis / 100.0), 1).stripTrailingZeros().toPlainString()
            + " s";
  }

  /** Returns "1 control" or "2 controls". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the text on one line, cut to a length. */
  public static String shortened(String text, int length) {
    return cut(text.strip().replaceAll("\\s+", " "), length);
  }

  /** Returns the text cut to a length, with its lines as they are. */
  public static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 1) + "…";
  }

  /** Returns the known names that are most like the given one, the nearest first. */
  public static List<String> nearest(String name, Collection<String> known, int most) {
    return known.stream()
        .distinct()
        .sorted(Comparator.comparingInt((String each) -> distance(name, each))
            .thenComparing(each -> each))
        .limit(most)
        .toList();
  }

  /** Returns those that the given name may be a slip for, or a piece of, the nearest first. */
  public static List<String> near(String name, Collection<String> known) {
    String small = name.toLowerCase(Locale.ROOT);
    ToDoubleFunction<String> share = each -> {
      String other = each.toLowerCase(Locale.ROOT);
      boolean piece = Math.min(small.length(), other.length()) > 2
          && (small.contains(other) || other.contains(small));
      boolean swapped =
          Arrays.equals(small.chars().sorted().toArray(), other.chars().sorted().toArray());
      return edits(small, other)
          / (piece || swapped ? 2.0 : 1.0)
          / Math.max(small.length(), other.length());
    };
    return known.stream()
        .distinct()
        .filter(each -> !each.equals(name) && share.applyAsDouble(each) <= 0.4)
        .sorted(Comparator.comparingDouble(share))
        .toList();
  }

  /** A dotted name may have been given by its end alone. */
  private static int distance(String name, String known) {
    String end = name.contains(".") ? known : known.substring(known.lastIndexOf('.') + 1);
    return edits(name.toLowerCase(Locale.ROOT), end.toLowerCase(Locale.ROOT));
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int[] next = new int[row.length];
      next[0] = i + 1;
      for (int j = 0; j < to.length(); j++) {
        int replace = row[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        next[j + 1] = Math.min(replace, Math.min(next[j], row[j + 1]) + 1);
      }
      row = next;
    }
    return row[to.length()];
  }
}
