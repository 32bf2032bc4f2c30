package io.github.opa4j.support.app;

import io.github.opa4j.support.settings.Keys;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** An address on loopback leads a Grid's browser to its own machine. */
public final class Loopback {
  private static final Pattern ADDRESS =
      Pattern.compile("(?is)https?://([^/]*@)?(localhost|127(\\.\\d+){3}|\\[::1])([:/?#].*)?");

  private Loopback() {}

  /** Returns what to do about a page that the browser could not load, if that may be the cause. */
  public static Optional<String> cureFor(String page, Function<String, Optional<String>> settings) {
    return Keys.GRID
        .givenIn(settings)
        .filter(grid -> ADDRESS.matcher(page).matches())
        .map(
            grid -> "A Grid's browser looks for a loopback address on its own machine. For the mock"
                + " backend, set opa.backendHost to the name or address under which the node reaches"
                + " this machine, such as host.docker.internal. For another server, put that name into its address.");
  }
}
