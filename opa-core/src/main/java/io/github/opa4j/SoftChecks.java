package io.github.opa4j;

import io.github.opa4j.support.tests.UserCode;
import java.util.ArrayList;
import java.util.List;
import org.opentest4j.MultipleFailuresError;

/**
 * Soft assertions: all checks run, and their failures are thrown together.
 *
 * <pre>{@code
 * SoftChecks.assertSoftly(opa, () -> {
 *   assertThat(opa.find(id("name"))).hasText("Milk");
 *   assertThat(opa.find(id("price"))).hasText("1.20 EUR");
 * });
 * }</pre>
 */
public final class SoftChecks {
  private SoftChecks() {}

  /**
   * Runs the block. A failed action still ends it, since what follows would rest on that action. A
   * mock backend's {@code verify} counts as a check. Once a check has waited its time in vain, the
   * next ones wait only for a moment, until the test acts or the page changes.
   */
  public static void assertSoftly(Opa opa, Runnable checks) {
    List<AssertionError> failures = new ArrayList<>();
    try {
      opa.session().checks.softly(failures, checks);
    } catch (AssertionError e) {
      failures.add(e);
    } catch (RuntimeException e) {
      failures.forEach(e::addSuppressed);
      throw e;
    }
    if (failures.size() == 1) {
      throw failures.get(0);
    }
    if (!failures.isEmpty()) {
      MultipleFailuresError all = new MultipleFailuresError("Soft checks", failures);
      failures.forEach(all::addSuppressed);
      all.setStackTrace(UserCode.stack());
      throw all;
    }
  }
}
