package io.github.opa4j.internal.wire;

import io.github.opa4j.Value;
import io.github.opa4j.support.script.JsModule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.json.JsonOutput;

/** Encodes one call for the page agent. Users' scripts are collected to be sent beside the data. */
public final class Wire {
  private static final Pattern LEADING_FLAGS = Pattern.compile("^\\(\\?([imsu]+)\\)");
  private static final Pattern QUOTED = Pattern.compile("\\\\Q(.*?)\\\\E", Pattern.DOTALL);
  private static final Json JSON = new Json();

  private final List<String> functions = new ArrayList<>();

  private final Map<String, String> modules = new LinkedHashMap<>();

  @Nullable
  Object encode(@Nullable Object value) {
    if (value instanceof Code script) {
      return script(script);
    }
    if (value instanceof Query selector) {
      return Map.of("$selector", fields(selector.fields()));
    }
    if (value instanceof Pattern pattern) {
      return pattern(pattern);
    }
    if (value instanceof Value read) {
      return encode(read.asObject());
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(this::encode).toList();
    }
    return value instanceof Map<?, ?> map
        ? Map.of("$map", fields(map))
        : Value.of(value).asObject();
  }

  private Map<String, @Nullable Object> fields(Map<?, ?> map) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    map.forEach((key, member) -> fields.put(String.valueOf(key), encode(member)));
    return fields;
  }

  private Map<String, Object> script(Code script) {
    List<@Nullable Object> arguments =
        script.arguments().stream().map(this::encode).toList();
    JsModule module = script.module();
    if (module != null) {
      modules.putAll(module.definitions());
      return Map.of("$script", script.name(), "module", module.path(), "args", arguments);
    }
    if (script.kind() == Code.Kind.SOURCE && !functions.contains(script.name())) {
      functions.add(script.name());
    }
    return Map.of(
        "$script",
        script.kind() == Code.Kind.SOURCE
            ? (Object) functions.indexOf(script.name())
            : script.name(),
        "matcher",
        script.kind() == Code.Kind.BUILT_IN_MATCHER,
        "args",
        arguments);
  }

  /** Rewrites the parts of Java's syntax that are common and that JavaScript lacks. */
  private static Map<String, Object> pattern(Pattern pattern) {
    String source = (pattern.flags() & Pattern.LITERAL) != 0
        ? Pattern.quote(pattern.pattern())
        : pattern.pattern();
    source = LEADING_FLAGS.matcher(source).replaceFirst("");
    source = QUOTED
        .matcher(source)
        .replaceAll(quoted -> Matcher.quoteReplacement(
            quoted.group(1).replaceAll("[\\\\^$.*+?()\\[\\]{}|/]", "\\\\$0")));
    String flags = ((pattern.flags() & Pattern.CASE_INSENSITIVE) != 0 ? "i" : "")
        + ((pattern.flags() & Pattern.MULTILINE) != 0 ? "m" : "")
        + ((pattern.flags() & Pattern.DOTALL) != 0 ? "s" : "")
        + (source.contains("\\p{") ? "u" : "");
    return Map.of("$pattern", source, "flags", flags);
  }

  /** The driver compiles this array, so a page's Content-Security-Policy does not forbid it. */
  String functions() {
    return functions.stream()
        .map(code -> "(" + code + "\n)")
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** Returns the modules that the encoded scripts need, by their paths. */
  Map<String, String> modules() {
    return modules;
  }

  public static String toJson(Object data) {
    StringBuilder json = new StringBuilder();
    try (JsonOutput output = JSON.newOutput(json)) {
      output.setPrettyPrint(false).write(data, Integer.MAX_VALUE);
    }
    return json.toString();
  }

  public static Value parse(String json) {
    // Selenium reads any value inside a list.
    List<?> holder = JSON.toType("[" + json + "]", List.class);
    return Value.of(holder.get(0));
  }
}
