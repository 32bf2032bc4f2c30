package io.github.opa4j.support.mask;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Hides known secrets, and whatever has the name or shape of one. Immutable. */
public final class Mask {
  public static final String STARS = "******";

  /** So that a secret is not cut up by a shorter one inside it. */
  static final Comparator<String> LONGEST_FIRST =
      Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder());

  static final Pattern URL_PASSWORD = Pattern.compile("(https?://[^/\\s:@]++:)[^/\\s@]++(?=@)");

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
          URL_PASSWORD.pattern())
      .map(shape -> Pattern.compile(shape, Pattern.CASE_INSENSITIVE))
      .toList();

  private final List<Secret> secrets;

  public Mask(Collection<String> secrets) {
    this.secrets = secrets.stream()
        .filter(secret -> !secret.isBlank())
        .sorted(LONGEST_FIRST)
        .map(secret -> new Secret(secret, secret.length() < LONG_SECRET))
        .toList();
  }

  public String text(String text) {
    String masked = text;
    for (Secret secret : secrets) {
      masked = secret.hideIn(masked);
    }
    String lower = masked.toLowerCase(Locale.ROOT);
    if (HINTS.stream().anyMatch(lower::contains)) {
      for (Pattern shape : SHAPES) {
        masked = shape.matcher(masked).replaceAll("$1" + STARS);
      }
    }
    return masked;
  }
}
