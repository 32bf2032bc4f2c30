package io.github.opa4j.internal.browser;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The log-ins that outlast a session in one browser. */
public final class LogIns {
  private final Map<String, String> credentialsByOrigin = new HashMap<>();
  private final Map<String, Kept> keptByLogIn = new HashMap<>();

  /**
   * What a log-in has left in the browser.
   *
   * @param storage the page's local and session storage as JSON, or "" if it is not needed
   */
  public record Kept(Protocol.Cookies cookies, String storage) {}

  /** Says whether it has other HTTP credentials for an origin, which a browser never forgets. */
  public boolean contradicts(String origin, String credentials) {
    return !credentials.equals(credentialsByOrigin.getOrDefault(origin, credentials));
  }

  /** Returns whether they are the first for this origin. */
  public boolean addCredentials(String origin, String credentials) {
    return credentialsByOrigin.putIfAbsent(origin, credentials) == null;
  }

  public Optional<Kept> keptOf(String logIn) {
    return Optional.ofNullable(keptByLogIn.get(logIn));
  }

  public void keep(String logIn, Kept kept) {
    keptByLogIn.put(logIn, kept);
  }
}
