package io.github.opa4j.testng.internal;

import io.github.opa4j.junit.OpaTest;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.testng.IConfigurationListener;
import org.testng.IExecutionListener;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ISuite;
import org.testng.ISuiteListener;
import org.testng.ITestListener;
import org.testng.ITestResult;

/** Begins and ends the run, and tells it what a base class cannot see. TestNG loads it as a service. */
public final class RunListener
    implements IExecutionListener,
        ISuiteListener,
        IInvokedMethodListener,
        IConfigurationListener,
        ITestListener {
  private volatile @Nullable TestNgRun run;

  /** The JUnit Platform's engine for TestNG finds its tests by a dry run. */
  @Override
  public void onExecutionStart() {
    run = Boolean.getBoolean("testng.mode.dryrun") ? null : new TestNgRun();
  }

  @Override
  public void onExecutionFinish() {
    Optional.ofNullable(run).ifPresent(TestNgRun::close);
    run = null;
  }

  @Override
  public void onStart(ISuite suite) {
    Optional.ofNullable(run).ifPresent(current -> current.serve(suite));
  }

  @Override
  public void beforeInvocation(IInvokedMethod method, ITestResult result) {
    if (method.isTestMethod() && result.getStatus() != ITestResult.SKIP) {
      runOf(result)
          .flatMap(TestNgRun::running)
          .map(test -> test.journey)
          .ifPresent(journey -> journey.admit(result));
    }
  }

  @Override
  public void afterInvocation(IInvokedMethod method, ITestResult result) {
    if (method.isTestMethod()) {
      runOf(result).flatMap(TestNgRun::running).ifPresent(test -> test.judge(result));
    }
  }

  @Override
  public void onConfigurationFailure(ITestResult result) {
    runOf(result).ifPresent(current -> {
      Optional<RunningTest> test = current.running();
      if (test.isPresent()) {
        test.get().noteFailureAround(Objects.requireNonNull(RunningTest.ownFailureOf(result)));
      } else if (!result.getMethod().isAfterMethodConfiguration()) {
        current.stopJourney(result.getInstance());
        current.addUnlessRecorded(result);
      }
    });
  }

  @Override
  public void onTestSkipped(ITestResult result) {
    runOf(result).ifPresent(current -> current.addUnlessRecorded(result));
  }

  @Override
  public void onTestFailure(ITestResult result) {
    runOf(result).ifPresent(current -> current.addUnlessRecorded(result));
  }

  /** Returns nothing for a project's other tests. */
  private Optional<TestNgRun> runOf(ITestResult result) {
    return Optional.ofNullable(run)
        .filter(current -> result.getTestClass().getRealClass().isAnnotationPresent(OpaTest.class));
  }
}
