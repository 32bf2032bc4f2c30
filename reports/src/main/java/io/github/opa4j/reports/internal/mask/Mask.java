package io.github.opa4j.reports.internal.mask;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hides known secrets, and whatever has the name or shape of one. Immutable. */
public final class Mask {
  public static final String STARS = "******";

  /** A shorter secret is hidden only as a whole word: "test" must leave "latest" alone. */
  private static final int LONG_SECRET = 8;

  private static final String NAME =
      "(?:passw(?:or)?d|pwd|passphrase|secret(?!a)|(?<!skip|delta)token|api[-_]?key|credentials?|session_?id|cookie|authorization)";
  private static final List<String> HINTS = List.of(
      "pass",
      "pwd",
      "secret",
      "token",
      "key",
      "credential",
      "session",
      "cookie",
      "authorization",
      "bearer",
      "eyj",
      "@");

  /** Each keeps its first group and hides the rest of its match. */
  private static final List<Pattern> SHAPES = Stream.of(
          "(" + NAME + "[\\w-]{0,30}\"?\\s{0,3}(?:=|(?<=\"):)\\s{0,3}\")(?:[^\"\\\\\\n]++|\\\\.)++",
          "(" + NAME + "[\\w-]{0,30}(?:=| eq )')(?:[^'\\n]++|'')++",
          "(" + NAME + "[\\w-]{0,30}=)[^&\\s\"'<>;,)=][^&\\s\"'<>;,)]*+",
          "(<[\\w:]{0,30}" + NAME + "\\w{0,30}(?: [^<>]{0,80})?(?<!/)>)[^<\\s][^<]*+(?=</)",
          "((?:authorization|cookie|-token|-secret|api-?key): )[^\\n\"]++",
          "(\\bBearer )[\\w.~+/=-]{8,}+",
          "()\\beyJ[\\w-]{8,}+\\.[\\w-]{8,}+\\.[\\w-]*+",
          "(https?://[^/\\s:@]++:)[^/\\s@]++(?=@)")
      .map(shape -> Pattern.compile(shape, Pattern.CASE_INSENSITIVE))
      .toList();

  /** Members of results and Cucumber messages whose values are not prose. */
  private static final Pattern STRUCTURAL = Pattern.compile(
      "id|.*Ids?|.+File|uri|status|kind|type|keywordType|mediaType|contentEncoding|language|protocolVersion");

  private final List<String> secrets;

  public Mask(Collection<String> secrets) {
    // Longest first, so that a secret is not cut up by a shorter one inside it.
    this.secrets = secrets.stream()
        .filter(secret -> !secret.isBlank())
        .sorted(Comparator.comparingInt(String::length).reversed())
        .toList();
  }

  public String text(String text) {
    String masked = text;
    for (String secret : secrets) {
      if (masked.contains(secret)) {
        masked = secret.length() >= LONG_SECRET
            ? masked.replace(secret, STARS)
            : masked.replaceAll(
                "(?<![\\p{L}\\d])" + Pattern.quote(secret) + "(?![\\p{L}\\d])", STARS);
      }
    }
    String lower = masked.toLowerCase(Locale.ROOT);
    if (HINTS.stream().anyMatch(lower::contains)) {
      for (Pattern shape : SHAPES) {
        masked = shape.matcher(masked).replaceAll("$1" + STARS);
      }
    }
    return masked;
  }

  /** Masks the texts in a result or Cucumber message, but not its IDs and constants. */
  public @Nullable Object result(@Nullable Object tree) {
    return tree(tree, true);
  }

  /** Masks all texts in an app's data. */
  public @Nullable Object data(@Nullable Object tree) {
    return tree(tree, false);
  }

  private @Nullable Object tree(@Nullable Object tree, boolean structured) {
    if (tree instanceof Map<?, ?> members) {
      boolean binary = "BASE64".equals(members.get("contentEncoding"));
      Map<Object, @Nullable Object> masked = new LinkedHashMap<>();
      members.forEach((name, member) -> {
        Object hidden = tree(member, structured);
        boolean keep = structured
            && !Objects.equals(hidden, member)
            && (STRUCTURAL.matcher(name.toString()).matches() || (binary && name.equals("body")));
        masked.put(name, keep ? member : hidden);
      });
      return masked;
    }
    if (tree instanceof List<?> items) {
      return items.stream().map(item -> tree(item, structured)).toList();
    }
    return tree instanceof String text ? text(text) : tree;
  }
}
