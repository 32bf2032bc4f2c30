package io.github.opa4j.support.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * What a setting accepts.
 *
 * @param expected the end of the sentence "It must be ..."
 * @param parser returns nothing for a text that is not acceptable
 */
public record Format<T>(String expected, Function<String, Optional<T>> parser) {
  public static final Format<String> TEXT = new Format<>("any text", Optional::of);

  /** A file or folder, or an address in its place. In a settings file it may have backslashes. */
  public static final Format<String> PATH = new Format<>(
      "a path that this system allows, without quotes around it",
      text -> Optional.of(text).filter(Format::isPath));

  /** The same, but an address is checked here, where a message can still mask its log-in. */
  public static final Format<String> PATH_OR_SERVER = new Format<>(
      "a path without quotes around it, or an address that starts with http:// or https://,"
          + " with any / in its password written as %2F",
      text -> Optional.of(text).filter(Format::isPathOrServer));

  public static final Format<Boolean> FLAG =
      matching("true or false", "true|false").map(Boolean::parseBoolean);
  public static final Format<Duration> DURATION =
      new Format<>("a time with its unit, such as 500ms, 15s or 2m", Format::duration);
  public static final Format<String> URL =
      matching("an address that starts with http:// or https://", "https?://\\S+");
  public static final Format<Pattern> PATTERN =
      new Format<>("a regular expression", Format::pattern);
  public static final Format<String> ZONE = new Format<>(
      "a time zone, such as UTC or Europe/Berlin",
      text -> Optional.of(text).filter(ZoneId.getAvailableZoneIds()::contains));

  private static final Pattern TIME =
      Pattern.compile("(?=.*[1-9])(\\d{1,9}(?:\\.\\d+)?) ?(ms|s|m|min)");

  /** Accepts the texts that match a regular expression, in any case. */
  public static Format<String> matching(String expected, String regex) {
    return new Format<>(
        expected, text -> Optional.of(text).filter(each -> each.matches("(?is)" + regex)));
  }

  /** Accepts the same texts, and converts their values. */
  public <R> Format<R> map(Function<T, R> convert) {
    return new Format<>(expected, text -> parser.apply(text).map(convert));
  }

  private static Optional<Duration> duration(String text) {
    Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      return Optional.empty();
    }
    int unit = switch (time.group(2)) {
      case "ms" -> 1;
      case "s" -> 1000;
      default -> 60_000;
    };
    return Optional.of(Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * unit)));
  }

  private static boolean isPathOrServer(String text) {
    return text.matches("(?is)https?:.*|\\W?\\w{2,}://.*|[\\w.-]{2,}:.+@.*")
        ? ServerAddress.parse(text).isPresent()
        : isPath(text);
  }

  private static boolean isPath(String text) {
    try {
      return text.matches("(?is)https?://.*") || Path.of(text) != null;
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Optional<Pattern> pattern(String text) {
    try {
      return Optional.of(Pattern.compile(text));
    } catch (PatternSyntaxException e) {
      return Optional.empty();
    }
  }
}
