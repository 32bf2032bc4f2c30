package io.github.opa4j.cli.launcher;

/** Why the launcher cannot go on, with the cure. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
