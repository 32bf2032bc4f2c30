package io.github.opa4j.reports.internal.store;

import java.io.IOException;
import java.io.Serial;

/** Results are missing, or not in a format that this version reads. The message says which. */
public final class UnreadableResults extends IOException {
  @Serial
  private static final long serialVersionUID = 1L;

  UnreadableResults(String message) {
    super(message);
  }
}
