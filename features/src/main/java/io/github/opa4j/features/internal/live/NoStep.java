package io.github.opa4j.features.internal.live;

import org.jspecify.annotations.Nullable;

/** What was typed cannot run, so nothing has happened. */
public final class NoStep extends AssertionError {
  private static final long serialVersionUID = 1L;

  NoStep(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
