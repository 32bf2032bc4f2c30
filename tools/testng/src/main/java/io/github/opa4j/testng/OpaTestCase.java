package io.github.opa4j.testng;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.testng.internal.Fixtures;
import io.github.opa4j.testng.internal.TestNgRun;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.testng.ITestContext;
import org.testng.ITestResult;
import org.testng.annotations.AfterClass;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.BeforeMethod;

/**
 * The base of TestNG tests. Each test gets a fresh session in a reused browser, and a place in the
 * report. {@link io.github.opa4j.backend.MockApp} gives it a backend, {@link OpaTest} its settings,
 * and {@link io.github.opa4j.junit.OpaJourney} makes the tests of a class share them.
 *
 * <pre>{@code
 * opa().open(backend().appUrl());
 * page(InvoicesPage.class).iOpenTheInvoice("Milk");
 * }</pre>
 *
 * <p>Each of these starts when it is first asked for, in a test or in its {@code @BeforeMethod} or
 * {@code @AfterMethod} methods. Tests may run in parallel.
 */
@OpaTest
public abstract class OpaTestCase {
  private volatile @Nullable TestNgRun run;

  /** For subclasses. */
  protected OpaTestCase() {}

  /** Returns the running test's session. */
  protected final Opa opa() {
    return fixtures().opa();
  }

  /** Starts the session of another person, in another browser. It ends with the test's own. */
  protected final Opa anotherOpa() {
    return fixtures().anotherOpa();
  }

  /** Returns the running test's backend, as its {@code @MockApp} describes it. */
  protected final MockBackend backend() {
    return fixtures().backend();
  }

  /**
   * Returns the running test's one object of a class whose constructor takes {@code Opa}, {@code
   * MockBackend} or other such classes.
   */
  protected final <T> T page(Class<T> type) {
    return fixtures().objects().get(type);
  }

  private Fixtures fixtures() {
    TestNgRun current = run;
    if (current == null) {
      throw TestNgRun.noTest();
    }
    return current.fixturesOf(this);
  }

  /** For TestNG to call. */
  @BeforeClass(alwaysRun = true)
  protected final void opaBeginsClass(ITestContext context) {
    run = TestNgRun.of(context.getSuite());
  }

  /** For TestNG to call. */
  @BeforeMethod(alwaysRun = true)
  protected final void opaBeginsTest(
      ITestContext context, ITestResult result, Method method, Object[] arguments) {
    TestNgRun.of(context.getSuite()).begin(this, result, method, arguments);
  }

  /** For TestNG to call. */
  @AfterMethod(alwaysRun = true)
  protected final void opaEndsTest(ITestContext context, ITestResult result) {
    TestNgRun.of(context.getSuite()).end(result);
  }

  /** For TestNG to call. */
  @AfterClass(alwaysRun = true)
  protected final void opaEndsClass(ITestContext context) {
    TestNgRun.of(context.getSuite()).endJourney(this);
  }
}
