package io.github.opa4j;

import io.github.opa4j.internal.runs.Shard;
import io.github.opa4j.support.text.Words;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Every setting, with its default and what it accepts. */
enum Setting {
  TIMEOUT("opa.timeout", "15s", Format.DURATION),
  START_TIMEOUT("opa.startTimeout", "60s", Format.DURATION),
  IGNORE_REQUESTS("opa.ignoreRequests", "", Format.PATTERN),
  FAIL_ON_PAGE_ERRORS("opa.failOnPageErrors", "false", Format.FLAG),
  IGNORE_ERRORS("opa.ignoreErrors", "", Format.PATTERN),
  BROWSER("opa.browser", "chrome", Format.BROWSER),
  BROWSER_BINARY("opa.browserBinary", "", Format.TEXT),
  DRIVER_BINARY("opa.driverBinary", "", Format.TEXT),
  BROWSER_ARGS("opa.browserArgs", "", Format.TEXT),
  HEADLESS("opa.headless", "true", Format.FLAG),
  GRID("opa.grid", "", Format.URL),
  BACKEND_HOST("opa.backendHost", "127.0.0.1", Format.TEXT),
  SHARD("opa.shard", "1/1", Format.SHARD),
  LANGUAGE("opa.language", "", Format.LANGUAGE),
  THEME("opa.theme", "", Format.TEXT),
  TIME_ZONE("opa.timeZone", "UTC", Format.ZONE),
  DEVICE("opa.device", "desktop", Format.DEVICE),
  WINDOW_SIZE("opa.windowSize", "1280x900", Format.SIZE),
  ANIMATIONS("opa.animations", "false", Format.FLAG),
  APP("opa.app", "", Format.TEXT),
  URL("opa.url", "", Format.URL),
  UI5("opa.ui5", "", Format.TEXT),
  REPORT_DIR("opa.reportDir", "target/opa-report", Format.TEXT),
  FILM_STRIP("opa.filmStrip", "false", Format.FLAG);

  final String key;
  final String fallback;
  private final Format format;

  Setting(String key, String fallback, Format format) {
    this.key = key;
    this.fallback = fallback;
    this.format = format;
  }

  /** Returns its name in the environment, such as {@code OPA_START_TIMEOUT}. */
  String variable() {
    return "OPA_" + name();
  }

  static Setting named(String key, String origin) {
    return find(key, origin, setting -> setting.key);
  }

  static Setting ofVariable(String variable) {
    return find(variable, "the environment", Setting::variable);
  }

  private static Setting find(String name, String origin, Function<Setting, String> naming) {
    for (Setting setting : values()) {
      if (naming.apply(setting).equals(name)) {
        return setting;
      }
    }
    String nearest =
        Words.nearest(name, Arrays.stream(values()).map(naming).toList(), 1).get(0);
    throw new SetupException(
        "Unknown setting " + name + " in " + origin + ". Did you mean " + nearest + "?");
  }

  /** Returns the value to keep: an empty one stands for the default. */
  String checked(String value, String origin) {
    String text = value.strip();
    if (!text.isEmpty() && !format.accepts(text)) {
      throw new SetupException(key + " is " + Words.literal(text) + " in " + origin
          + ", but must be " + format.expected + ".");
    }
    return text.isEmpty() ? fallback : text;
  }

  private enum Format {
    TEXT("any text", ".*"),
    DURATION(
        "a time with its unit, such as 500ms, 15s or 2m",
        "(?=.*[1-9])\\d{1,7}(\\.\\d+)? ?(ms|s|m)"),
    FLAG("true or false", "true|false"),
    BROWSER("chrome, edge or firefox", "chrome|edge|firefox"),
    DEVICE("desktop, tablet or phone", "desktop|tablet|phone"),
    SIZE("a width and height, such as 1280x900", "[1-9]\\d{1,3}x[1-9]\\d{1,3}"),
    LANGUAGE("a language tag, such as de or pt-BR", "[a-z]{2,3}([-_][a-z0-9]{1,8})*"),
    URL("an address that starts with http:// or https://", "https?://\\S+"),
    SHARD("written as 2/5, for the second of five", ".*"),
    PATTERN("a regular expression", ".*"),
    ZONE("a time zone, such as UTC or Europe/Berlin", ".*");

    private final String expected;
    private final String shape;

    Format(String expected, String shape) {
      this.expected = expected;
      this.shape = shape;
    }

    boolean accepts(String text) {
      try {
        return switch (this) {
          case PATTERN -> !Pattern.compile(text).pattern().isEmpty();
          case SHARD -> Shard.parse(text).isPresent();
          case ZONE -> ZoneId.getAvailableZoneIds().contains(text);
          default -> text.matches("(?is)" + shape);
        };
      } catch (PatternSyntaxException e) {
        return false;
      }
    }
  }
}
