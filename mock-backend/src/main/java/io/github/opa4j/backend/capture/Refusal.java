package io.github.opa4j.backend.capture;

/** Something could not be read. The message says why, in a user's words. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;

  Refusal(String message) {
    this(0, message);
  }

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  boolean isNotFound() {
    return status == 404;
  }
}
