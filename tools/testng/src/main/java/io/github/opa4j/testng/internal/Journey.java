package io.github.opa4j.testng.internal;

import io.github.opa4j.SetupException;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.junit.OpaTest;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testng.ITestClass;
import org.testng.ITestNGMethod;
import org.testng.ITestResult;
import org.testng.SkipException;
import org.testng.xml.XmlSuite;

/** The tests of one {@code @OpaJourney}. */
final class Journey {
  final Fixtures fixtures;
  private volatile @Nullable String stop;

  Journey(Fixtures fixtures) {
    this.fixtures = fixtures;
  }

  /** Throws unless the test can go on from the earlier ones. */
  void admit(ITestResult test) {
    if (stop != null) {
      throw new SkipException(stop);
    }
    Method method = test.getMethod().getConstructorOrMethod().getMethod();
    if (method.isAnnotationPresent(OpaTest.class) || method.isAnnotationPresent(MockApp.class)) {
      throw new SetupException("The tests of an @OpaJourney share a session and a backend, so "
          + method.getName() + " cannot have an @OpaTest or @MockApp of its own.");
    }
    ITestNGMethod[] all = test.getTestClass() instanceof ITestClass type
        ? type.getTestMethods()
        : new ITestNGMethod[0];
    List<Integer> priorities = Stream.of(all)
        .filter(each -> each.getMethodsDependedUpon().length == 0)
        .map(ITestNGMethod::getPriority)
        .toList();
    if (priorities.stream().distinct().count() < priorities.size()) {
      throw new SetupException(
          "The tests of an @OpaJourney need an order. Give each its own priority, or dependsOnMethods.");
    }
    if (test.getTestContext().getCurrentXmlTest().getParallel() == XmlSuite.ParallelMode.METHODS) {
      throw new SetupException(
          "The tests of an @OpaJourney cannot run with parallel=\"methods\". Take \"classes\".");
    }
  }

  void stopAfter(ITestResult test, boolean failed) {
    if (stop == null) {
      stop = "The journey has ended, since " + test.getMethod().getMethodName()
          + (failed ? " has failed" : " was skipped");
    }
  }

  void stopInSetUp() {
    if (stop == null) {
      stop = "The journey has ended, since its set-up has failed";
    }
  }

  void end() {
    fixtures.close(stop != null);
  }
}
