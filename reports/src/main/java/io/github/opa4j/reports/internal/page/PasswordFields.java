package io.github.opa4j.reports.internal.page;

import io.github.opa4j.Script;
import io.github.opa4j.StepFailure;
import io.github.opa4j.spi.SessionHandle;
import java.time.Duration;
import java.util.List;

/** The names by which a step could mean one of the page's password fields. */
public final class PasswordFields {
  private static final Script SCRIPT = Script.module(PasswordFields.class, "password-fields.js");

  private PasswordFields() {}

  /** Asks the page once. */
  public static List<String> of(SessionHandle session) {
    try {
      return session.hasPage()
          ? session.opa().withTimeout(Duration.ZERO).read(SCRIPT).asStrings()
          : List.of();
    } catch (StepFailure pageDoesNotAnswer) {
      return List.of();
    }
  }
}
