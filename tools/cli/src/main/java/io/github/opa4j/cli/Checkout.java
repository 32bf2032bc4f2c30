package io.github.opa4j.cli;

import java.nio.file.Path;
import java.util.Optional;

/** The clone of opa4j that the launcher was started from. */
final class Checkout {
  private Checkout() {}

  static Optional<Path> find() {
    return Optional.ofNullable(System.getProperty("opa4j.checkout")).map(Path::of);
  }
}
