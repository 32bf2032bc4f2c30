package io.github.opa4j.cli;

/** A command cannot do what it was asked. The user sees the message alone, and the exit code is 2. */
final class BadCall extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadCall(String message) {
    super(message);
  }

  BadCall(String message, Throwable cause) {
    super(message, cause);
  }
}
