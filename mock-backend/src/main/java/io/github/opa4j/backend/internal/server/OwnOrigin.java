package io.github.opa4j.backend.internal.server;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user's own calls from those of some web page.
 *
 * @param name the host in the backend's URLs
 */
record OwnOrigin(String name) {
  /** Another site can point a name of its own at this machine, but not an address or localhost. */
  private static final Pattern NO_SITE =
      Pattern.compile("(?i)localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]+]");

  boolean isHost(@Nullable String header) {
    String host = requireNonNullElse(header, name).replaceFirst(":\\d*$", "");
    return host.equalsIgnoreCase(name) || NO_SITE.matcher(host).matches();
  }

  /** Whether a request is from no page at all, or from one that the backend has served. */
  boolean isOrigin(@Nullable String origin, @Nullable String host, int port) {
    return origin == null
        || origin.equalsIgnoreCase("http://" + host)
        || origin.equalsIgnoreCase("http://" + name + ":" + port)
        || (UrlPaths.isLoopbackOrigin(origin) && origin.endsWith(":" + port));
  }
}
