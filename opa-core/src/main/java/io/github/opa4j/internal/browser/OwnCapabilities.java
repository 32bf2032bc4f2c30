package io.github.opa4j.internal.browser;

import io.github.opa4j.SetupException;
import io.github.opa4j.support.text.TextFiles;
import io.github.opa4j.support.text.TextTrees;
import io.github.opa4j.support.text.Words;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.json.JsonException;

/** The capabilities that a team adds with {@code opa.capabilities}. No message quotes a value. */
record OwnCapabilities(Map<String, Object> given, List<String> secrets) {
  static final OwnCapabilities NONE = new OwnCapabilities(Map.of(), List.of());

  private static final List<String> FREE = List.of(
      "acceptInsecureCerts",
      "browserName",
      "browserVersion",
      "platformName",
      "proxy",
      "setWindowRect",
      "strictFileInteractability");
  private static final List<String> OURS =
      List.of("pageLoadStrategy", "timeouts", "unhandledPromptBehavior", "webSocketUrl");
  private static final Pattern FOR_A_LOCAL_BROWSER =
      Pattern.compile("acceptInsecureCerts|proxy|strictFileInteractability|(goog|moz|ms):.*");
  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i)(key|pass|auth)$|token|secret|passw|pwd|credential|authorization");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  /** Takes JSON, or the path of a file that holds it. */
  static OwnCapabilities of(
      String setting, BrowserKind kind, Function<String, @Nullable String> environment) {
    List<String> secrets = new ArrayList<>();
    Map<String, Object> given = new LinkedHashMap<>();
    parse(setting.matches("(?s)['\"]?[{\\[].*") ? setting : read(setting))
        .forEach((name, value) -> {
          check(String.valueOf(name), value, kind);
          Object filled = TextTrees.map(value, text -> filled(text, environment, secrets));
          if (filled != null) {
            given.put(String.valueOf(name), filled);
          }
        });
    // WebDriver wants a text, and a version looks like a number.
    given.computeIfPresent("browserVersion", (name, version) -> version.toString());
    return new OwnCapabilities(
        given, Stream.concat(secrets.stream(), secretsIn("", given)).toList());
  }

  private static String read(String file) {
    try {
      return TextFiles.read(Path.of(file));
    } catch (IOException | InvalidPathException e) {
      boolean isName = file.matches("(?i)[^=\"{]*\\.json");
      throw refusal("must be a JSON object, such as {\"browserVersion\": \"140\"}, or the path of"
          + " a file that holds one" + (isName ? ", but " + file + " cannot be read" : ""));
    }
  }

  private static Map<?, ?> parse(String json) {
    try {
      if (new Json().<Object>toType(json, Object.class) instanceof Map<?, ?> members) {
        return members;
      }
    } catch (JsonException quotesTheText) {
      // Said below.
    }
    throw refusal("is not a JSON object, such as {\"browserVersion\": \"140\"}. Names and texts"
        + " need double quotes, which a shell may have taken away; a file is safe from that");
  }

  private static void check(String name, @Nullable Object value, BrowserKind kind) {
    if (OURS.contains(name)) {
      throw refusal("cannot set " + name + ", since opa4j's waiting depends on its own value");
    }
    if (!name.contains(":") && !FREE.contains(name)) {
      throw refusal(
          "has " + Words.literal(name) + ", which WebDriver does not know. Did you mean "
              + Words.nearest(name, FREE, 1).get(0)
              + "? A vendor's capability has a prefix, or goes into its options, as in \"vendor:options\"");
    }
    String browser = kind.name().toLowerCase(Locale.ROOT);
    if (name.equals("browserName")
        && !String.valueOf(value)
            .toLowerCase(Locale.ROOT)
            .replace("chromium", "chrome")
            .contains(browser)) {
      throw refusal("has the browserName " + Words.literal(value) + ", but opa.browser is "
          + browser + ". Choose the browser with opa.browser");
    }
  }

  private static String filled(
      String text, Function<String, @Nullable String> environment, List<String> secrets) {
    return VARIABLE.matcher(text).replaceAll(found -> {
      String value = environment.apply(found.group(1));
      if (value == null) {
        throw refusal("uses the environment variable " + found.group(1) + ", which is not set");
      }
      secretsIn(found.group(1), value).forEach(secrets::add);
      return Matcher.quoteReplacement(value);
    });
  }

  private static Stream<String> secretsIn(String name, @Nullable Object tree) {
    if (SECRET_NAME.matcher(name).find()) {
      return TextTrees.texts(tree).stream();
    }
    if (tree instanceof List<?> items) {
      return items.stream().flatMap(item -> secretsIn(name, item));
    }
    return tree instanceof Map<?, ?> members
        ? members.entrySet().stream()
            .flatMap(member -> secretsIn(String.valueOf(member.getKey()), member.getValue()))
        : Stream.empty();
  }

  private static SetupException refusal(String fault) {
    return new SetupException("opa.capabilities " + fault + ".");
  }

  /** Returns opa4j's own with these on top: objects are merged, and lists joined. */
  Map<String, Object> over(Capabilities ours) {
    Json json = new Json();
    Map<String, Object> plain = json.toType(json.toJson(ours.asMap()), Json.MAP_TYPE);
    return merged(plain, given);
  }

  /** The same without what chooses a node or is meant for a vendor. */
  Capabilities overLocal(Capabilities ours) {
    Map<String, Object> local = new LinkedHashMap<>(given);
    local.keySet().removeIf(name -> !FOR_A_LOCAL_BROWSER.matcher(name).matches());
    return local.isEmpty()
        ? ours
        : new ImmutableCapabilities(new OwnCapabilities(local, secrets).over(ours));
  }

  private static Map<String, Object> merged(Map<?, ?> ours, Map<?, ?> theirs) {
    Map<String, Object> both = new LinkedHashMap<>();
    Stream.of(ours, theirs)
        .flatMap(each -> each.entrySet().stream())
        .filter(member -> Objects.nonNull(member.getValue()))
        .forEach(member ->
            both.merge(String.valueOf(member.getKey()), member.getValue(), OwnCapabilities::join));
    return both;
  }

  private static Object join(Object ours, Object theirs) {
    if (ours instanceof Map<?, ?> first && theirs instanceof Map<?, ?> second) {
      return merged(first, second);
    }
    return ours instanceof List<?> first && theirs instanceof List<?> second
        ? Stream.concat(first.stream(), second.stream()).toList()
        : theirs;
  }

  @Override
  public String toString() {
    return given.keySet().toString();
  }
}
