package io.github.opa4j.testng.internal;

import io.github.opa4j.reports.ForeignTest;
import org.jspecify.annotations.Nullable;
import org.testng.ITestResult;

/** A test from before its first {@code @BeforeMethod} until after its last {@code @AfterMethod}. */
final class RunningTest {
  final Fixtures fixtures;
  final @Nullable Journey journey;
  final TestIds.Id id;
  private final ForeignTest report;
  private @Nullable Throwable failureAround;

  RunningTest(Fixtures fixtures, @Nullable Journey journey, TestIds.Id id, ForeignTest report) {
    this.fixtures = fixtures;
    this.journey = journey;
    this.id = id;
    this.report = report;
  }

  /** TestNG counts the test as skipped or passed then, but the report must not. */
  void noteFailureAround(Throwable failure) {
    failureAround = failureAround == null ? failure : failureAround;
  }

  /** It comes before the tear-down, since TestNG has its verdict by then. */
  void judge(ITestResult result) {
    try {
      fixtures.rethrowFailedAssertion();
      if (result.isSuccess() && journey == null) {
        fixtures.runLastChecks();
      }
    } catch (AssertionError | RuntimeException failure) {
      // What goes wrong after an assertion has failed in a handler follows from that.
      if (result.getThrowable() != null) {
        failure.addSuppressed(result.getThrowable());
      }
      result.setThrowable(failure);
      result.setStatus(ITestResult.FAILURE);
    }
  }

  void end(ITestResult result) {
    try {
      if (journey == null) {
        fixtures.close(failureOf(result) != null);
      }
    } catch (AssertionError | RuntimeException failure) {
      noteFailureAround(failure);
      throw failure;
    } finally {
      if (journey != null && (!result.isSuccess() || failureAround != null)) {
        journey.stopAfter(result, failureOf(result) != null);
      }
      tell(report, result, failureOf(result));
    }
  }

  private @Nullable Throwable failureOf(ITestResult result) {
    Throwable own = ownFailureOf(result);
    return own != null ? own : failureAround;
  }

  /** An attempt that is repeated has the status of a skipped test. */
  static @Nullable Throwable ownFailureOf(ITestResult result) {
    if (result.isSuccess() || (result.getStatus() == ITestResult.SKIP && !result.wasRetried())) {
      return null;
    }
    return result.getThrowable() != null
        ? result.getThrowable()
        : new AssertionError("TestNG counts it as failed");
  }

  static void tell(ForeignTest report, ITestResult result, @Nullable Throwable failure) {
    if (failure != null) {
      report.fail(failure);
    } else if (result.isSuccess()) {
      report.pass();
    } else {
      report.skip(
          result.getThrowable() == null
              ? ""
              : String.valueOf(result.getThrowable().getMessage()));
    }
  }
}
