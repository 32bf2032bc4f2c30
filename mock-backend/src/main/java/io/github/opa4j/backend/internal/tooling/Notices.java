package io.github.opa4j.backend.internal.tooling;

import java.lang.System.Logger.Level;

/** What the user should know about how the app is served, though it stops nothing. */
final class Notices {
  private Notices() {}

  static void log(Level level, String message) {
    System.getLogger("io.github.opa4j.backend").log(level, message);
  }
}
