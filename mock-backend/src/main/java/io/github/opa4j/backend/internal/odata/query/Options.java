package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;

import io.github.opa4j.backend.internal.odata.dialect.Dialect;
import io.github.opa4j.backend.internal.odata.dialect.SystemOption;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.value.Percent;
import io.github.opa4j.backend.internal.odata.value.Syntax;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The query options of a request, or of one {@code $expand} item. */
public record Options(Map<String, String> values) {
  public static final Options NONE = new Options(Map.of());

  private static final Set<String> UNSUPPORTED = Set.of("$deltatoken", "$index", "$callback");

  /** Reads a query string that is still percent-encoded. */
  public static Options parse(String query) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : query.split("&", -1)) {
      add(values, pair, text -> Percent.decode(text.replace('+', ' ')));
    }
    return new Options(Collections.unmodifiableMap(values));
  }

  /** Reads the options in the brackets of an {@code $expand} item. */
  static Options nested(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    Syntax.split(text, ';').forEach(pair -> add(values, pair, UnaryOperator.identity()));
    values.keySet().stream()
        .filter(name -> !name.startsWith("$") && !name.startsWith("@"))
        .forEach(name -> {
          throw badRequest(Errors.quote(name) + " is no query option for $expand");
        });
    return new Options(values);
  }

  private static void add(Map<String, String> values, String pair, UnaryOperator<String> decode) {
    int equals = pair.indexOf('=');
    String name = decode.apply(equals < 0 ? pair : pair.substring(0, equals)).strip();
    String value = equals < 0 ? "" : decode.apply(pair.substring(equals + 1));
    name = name.startsWith("$") ? name.toLowerCase(Locale.ROOT) : name;
    String earlier = name.isEmpty() ? null : values.put(name, value);
    if (earlier != null && name.startsWith("$") && !earlier.equals(value)) {
      throw badRequest("The query option " + name + " is given twice");
    }
  }

  /** Fails for a system option that is unknown, unsupported or of the other version. */
  public Options checked(Dialect dialect) {
    for (String name : values.keySet()) {
      if (UNSUPPORTED.contains(name)) {
        throw unsupported(name);
      } else if (name.startsWith("$") && !SystemOption.exists(name)) {
        throw badRequest("OData has no query option " + Errors.quote(name));
      } else if (name.startsWith("$")) {
        dialect.requireWord(name);
      }
    }
    String format = get(SystemOption.FORMAT);
    if (format != null && !format.toLowerCase(Locale.ROOT).contains("json")) {
      throw unsupported("$format=" + format + "; it answers in JSON");
    }
    return this;
  }

  /** An option's value; null if it is absent or blank. */
  public @Nullable String get(SystemOption option) {
    return get(option.toString());
  }

  /** What to search for. SAP's V2 services take it from the custom option {@code search}. */
  @Nullable
  String search() {
    String search = get(SystemOption.SEARCH);
    return search == null ? get("search") : search;
  }

  private @Nullable String get(String name) {
    String value = values.get(name);
    return value == null || value.isBlank() ? null : value.strip();
  }

  /** Whether the answer is to say how many items match. */
  public boolean wantsCount() {
    return choice(SystemOption.COUNT, "true", "false")
        || choice(SystemOption.INLINECOUNT, "allpages", "none");
  }

  public long number(SystemOption option, long otherwise) {
    String text = get(option);
    return text == null ? otherwise : number(option.toString(), text);
  }

  static long number(String name, String text) {
    if (!text.matches("\\d{1,18}")) {
      throw badRequest(
          name + " needs a whole number that is not negative, not " + Errors.quote(text));
    }
    return Long.parseLong(text);
  }

  /** These options without all but one. */
  public Options only(SystemOption option) {
    return NONE.with(option, get(option));
  }

  /** These options with one set, or with null removed. */
  public Options with(SystemOption option, @Nullable String value) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.compute(option.toString(), (key, old) -> value);
    return new Options(changed);
  }

  private boolean choice(SystemOption name, String yes, String no) {
    String value = get(name);
    if (value != null && !value.equalsIgnoreCase(yes) && !value.equalsIgnoreCase(no)) {
      throw badRequest(name + " is " + yes + " or " + no + ", not " + Errors.quote(value));
    }
    return yes.equalsIgnoreCase(value);
  }
}
