package io.github.opa4j;

import org.jspecify.annotations.Nullable;

/** A test could not start: a setting is wrong, or the browser or its driver is missing. */
public final class SetupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the cause and what to do about it. */
  public SetupException(String message) {
    super(message);
  }

  /** Takes a message that names the cause and what to do about it. */
  public SetupException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
