package io.github.opa4j.backend;

/** A backend cannot serve what it was given. The message names the cause. */
public final class BackendSetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public BackendSetupException(String message) {
    super(message);
  }

  /** Creates the exception with its cause. */
  public BackendSetupException(String message, Throwable cause) {
    super(message, cause);
  }
}
