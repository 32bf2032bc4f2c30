package io.github.opa4j.internal.browser;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The log-ins that outlast a session in one browser. */
public final class LogIns {
  private final Map<String, String> credentialsByOrigin = new HashMap<>();
  private final Map<String, Protocol.Cookies> cookiesByLogIn = new HashMap<>();

  /** Says whether it has other HTTP credentials for an origin, which a browser never forgets. */
  public boolean contradicts(String origin, String credentials) {
    return !credentials.equals(credentialsByOrigin.getOrDefault(origin, credentials));
  }

  /** Returns whether they are the first for this origin. */
  public boolean addCredentials(String origin, String credentials) {
    return credentialsByOrigin.putIfAbsent(origin, credentials) == null;
  }

  public Optional<Protocol.Cookies> cookiesOf(String logIn) {
    return Optional.ofNullable(cookiesByLogIn.get(logIn));
  }

  public void keepCookies(String logIn, Protocol.Cookies cookies) {
    cookiesByLogIn.put(logIn, cookies);
  }
}
