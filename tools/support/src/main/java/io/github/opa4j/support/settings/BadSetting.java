package io.github.opa4j.support.settings;

/** A key is unknown, or a value is not valid. Each artifact passes it on as its own exception. */
public final class BadSetting extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadSetting(String message) {
    super(message);
  }

  BadSetting(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
