package io.github.opa4j.testng.internal;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.SetupException;
import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.junit.OpaJourney;
import io.github.opa4j.reports.ForeignRun;
import io.github.opa4j.reports.ForeignTest;
import io.github.opa4j.support.text.Words;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.testng.ISuite;
import org.testng.ITestResult;
import org.testng.annotations.Test;

/** What the tests of one TestNG run share, and which of them each thread is running. */
public final class TestNgRun {
  private static final String KEY = TestNgRun.class.getName();

  private final ForeignRun report = ForeignRun.join();
  private final BrowserPool browsers = new BrowserPool();
  private final BackendPool backends = new BackendPool();
  private final TestIds ids = new TestIds();
  private final Map<Object, Journey> journeys =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** A test with a time limit runs on a thread that TestNG starts for it. */
  @SuppressWarnings("ThreadLocalUsage") // Runs in one JVM must not see each other's tests.
  private final ThreadLocal<@Nullable RunningTest> running = new InheritableThreadLocal<>();

  TestNgRun() {}

  void serve(ISuite suite) {
    suite.setAttribute(KEY, this);
  }

  public static TestNgRun of(ISuite suite) {
    if (suite.getAttribute(KEY) instanceof TestNgRun run) {
      return run;
    }
    throw new SetupException(
        "TestNG has not loaded the listener of opa-testng from its service file." + " Name "
            + RunListener.class.getName() + " as a listener.");
  }

  public static SetupException noTest() {
    return new SetupException(
        "Each test has its own session and backend, so only a test and its @BeforeMethod and"
            + " @AfterMethod methods can ask for them. In an @OpaJourney, @BeforeClass can too.");
  }

  public Fixtures fixturesOf(Object instance) {
    return journeyOf(instance)
        .map(journey -> journey.fixtures)
        .or(() -> running().map(test -> test.fixtures))
        .orElseThrow(TestNgRun::noTest);
  }

  Optional<RunningTest> running() {
    return Optional.ofNullable(running.get());
  }

  private Optional<Journey> journeyOf(Object instance) {
    Class<?> type = instance.getClass();
    return type.isAnnotationPresent(OpaJourney.class)
        ? Optional.of(journeys.computeIfAbsent(
            instance, key -> new Journey(new Fixtures(browsers, backends, type, null))))
        : Optional.empty();
  }

  public void begin(Object instance, ITestResult result, Method method, Object[] arguments) {
    result.setAttribute(KEY, true);
    Class<?> type = instance.getClass();
    Journey journey = journeyOf(instance).orElse(null);
    Fixtures fixtures =
        journey != null ? journey.fixtures : new Fixtures(browsers, backends, type, method);
    TestIds.Id id = idOf(type, method, arguments);
    running.set(new RunningTest(fixtures, journey, id, record(id, type, method, arguments)));
    fixtures.passOn();
  }

  public void end(ITestResult result) {
    RunningTest test = running.get();
    running.remove();
    if (test != null) {
      if (result.wasRetried()) {
        ids.expectAgain(test.id);
      }
      test.end(result);
    }
  }

  void stopJourney(Object instance) {
    Optional.ofNullable(journeys.get(instance)).ifPresent(Journey::stopInSetUp);
  }

  public void endJourney(Object instance) {
    Optional.ofNullable(journeys.remove(instance)).ifPresent(Journey::end);
  }

  /** Reports a test that has ended without having begun, or a failure outside any test. */
  void addUnlessRecorded(ITestResult result) {
    if (result.getAttribute(KEY) == null) {
      Class<?> type = result.getTestClass().getRealClass();
      Method method = result.getMethod().getConstructorOrMethod().getMethod();
      Object[] arguments = result.getMethod().isTest() ? result.getParameters() : new Object[0];
      ForeignTest test = record(idOf(type, method, arguments), type, method, arguments);
      RunningTest.tell(test, result, RunningTest.ownFailureOf(result));
    }
  }

  private TestIds.Id idOf(Class<?> type, Method method, Object[] arguments) {
    return ids.next(type.getName() + "#" + method.getName() + listed(arguments).hashCode());
  }

  private ForeignTest record(TestIds.Id id, Class<?> type, Method method, Object[] arguments) {
    Test own = method.getAnnotation(Test.class);
    String name = own == null || own.description().isBlank() ? method.getName() : own.description();
    List<String> groups = Stream.of(type.getAnnotation(Test.class), own)
        .flatMap(Stream::ofNullable)
        .flatMap(test -> Stream.of(test.groups()))
        .distinct()
        .toList();
    return report.start(id.toString(), type, name + listed(arguments), groups);
  }

  /** Leaves them whole, since a secret that is cut could not be masked. */
  private static String listed(Object[] arguments) {
    return arguments.length == 0
        ? ""
        : Stream.of(arguments).map(Words::literal).collect(Collectors.joining(", ", " [", "]"));
  }

  void close() {
    try {
      browsers.close();
      backends.close();
    } finally {
      report.close();
    }
  }
}
