package io.github.opa4j.support.mask;

import io.github.opa4j.support.text.Normaliser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The passwords and tokens that a session learns as it goes. It hides them even inside a word. */
public final class Secrets {
  private final Map<String, Secret> known = new TreeMap<>(Mask.LONGEST_FIRST);
  private String beingTyped = "";

  /** Notes a text whose field has yet to be found, and may turn out to be for a password. */
  public synchronized void aboutToType(String text) {
    beingTyped = text;
  }

  public synchronized void addWhatIsBeingTyped() {
    add(beingTyped);
  }

  public synchronized void add(String secret) {
    // A page shows it, and a check compares it, with its white space normalised.
    for (String text : List.of(secret, Normaliser.normalise(secret))) {
      if (!text.isBlank()) {
        known.computeIfAbsent(text, unused -> new Secret(text, false));
      }
    }
  }

  public synchronized Set<String> all() {
    return new LinkedHashSet<>(known.keySet());
  }

  public synchronized String mask(String text) {
    String masked = Mask.URL_PASSWORD.matcher(text).replaceAll("$1" + Mask.STARS);
    for (Secret secret : known.values()) {
      masked = secret.hideIn(masked);
    }
    return masked;
  }
}
