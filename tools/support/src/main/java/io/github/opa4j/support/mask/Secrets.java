package io.github.opa4j.support.mask;

import io.github.opa4j.support.text.Words;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The passwords and tokens that must appear in no message or report. */
public final class Secrets {
  static final String MASK = "******";
  private static final int SHORTEST_STUB = 4;
  private static final Pattern URL_PASSWORD = Pattern.compile("(https?://[^/\\s:@]+:)[^/\\s@]+@");

  /** Longest first, so that a secret is not cut up by a shorter one inside it. */
  private final Set<String> spellings = new TreeSet<>(
      Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

  private String beingTyped = "";

  /** Notes a text whose field has yet to be found, and may turn out to be for a password. */
  public synchronized void aboutToType(String text) {
    beingTyped = text;
  }

  public synchronized void addWhatIsBeingTyped() {
    add(beingTyped);
  }

  public synchronized void add(String secret) {
    if (!secret.isBlank()) {
      String literal = Words.literal(secret);
      String encoded = URLEncoder.encode(secret, StandardCharsets.UTF_8);
      spellings.addAll(List.of(
          secret,
          literal.substring(1, literal.length() - 1),
          encoded,
          encoded.replace("+", "%20")));
    }
  }

  public synchronized Set<String> spellings() {
    return new LinkedHashSet<>(spellings);
  }

  public synchronized String mask(String text) {
    String masked = URL_PASSWORD.matcher(text).replaceAll("$1" + MASK + "@");
    for (String spelling : spellings) {
      masked = masked.replace(spelling, MASK);
      // A message may have cut a long text short, in the middle of a secret.
      for (int length = spelling.length() - 1;
          length >= SHORTEST_STUB && masked.contains("…");
          length--) {
        masked = masked.replace(spelling.substring(0, length) + "…", MASK + "…");
      }
    }
    return masked;
  }
}
