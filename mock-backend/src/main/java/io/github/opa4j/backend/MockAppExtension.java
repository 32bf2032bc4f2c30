package io.github.opa4j.backend;

import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import io.github.opa4j.support.doubts.BackendDoubts;
import io.github.opa4j.support.tests.SharesApp;
import io.github.opa4j.support.tests.Wiring;
import io.github.opa4j.support.time.SharedClock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.commons.support.AnnotationSupport;

/** Leases a backend to each test of a {@link MockApp}, or to all tests of a journey. */
final class MockAppExtension
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterAllCallback,
        AfterTestExecutionCallback,
        TestExecutionExceptionHandler,
        AfterEachCallback,
        ParameterResolver {
  private static final Namespace NAMESPACE = Namespace.create(MockAppExtension.class);

  @Override
  public void beforeAll(ExtensionContext context) {
    if (journeyOf(context).isPresent()) {
      lease(context);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Lease lease = lease(context);
    if (journeyOf(context).isPresent()) {
      lease.passOn();
    }
  }

  /** Before the page is closed, so that it is captured as for any other failure. */
  @Override
  public void afterTestExecution(ExtensionContext context) {
    lease(context).rethrowFailedAssertion();
  }

  /** What goes wrong after an assertion has failed in a handler follows from that. */
  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    try {
      afterTestExecution(context);
    } catch (AssertionError cause) {
      cause.addSuppressed(thrown);
      throw cause;
    }
    throw thrown;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    release(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    release(context);
  }

  private static void release(ExtensionContext context) {
    Lease lease = context.getStore(NAMESPACE).remove(context.getUniqueId(), Lease.class);
    if (lease != null) {
      // The session may end after this.
      List<BackendDoubt> last = lease.backend().doubts();
      shareDoubts(() -> last, context);
      lease.close();
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == MockBackend.class;
  }

  @Override
  public MockBackend resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty() && journeyOf(context).isEmpty()) {
      throw new ParameterResolutionException(
          "Each test has its own MockBackend, so it can be a parameter of test, @BeforeEach and"
              + " @AfterEach methods only, not of "
              + parameter.getDeclaringExecutable().getName());
    }
    return lease(context).backend();
  }

  private static Optional<ExtensionContext> journeyOf(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getElement(), SharesApp.class)
        ? Optional.of(context)
        : context.getParent().flatMap(MockAppExtension::journeyOf);
  }

  /** A store also gives what its parents hold, so each owner has a key of its own. */
  private static Lease lease(ExtensionContext context) {
    ExtensionContext owner = journeyOf(context).orElse(context);
    MockApp app = nearestAnnotation(context).orElseThrow();
    if (!nearestAnnotation(owner).equals(Optional.of(app))) {
      throw new BackendSetupException("The tests of a journey share a backend, so "
          + context.getDisplayName() + " cannot have a @MockApp of its own.");
    }
    Lease lease = owner.getStore(NAMESPACE).get(owner.getUniqueId(), Lease.class);
    if (lease == null) {
      lease = pool(owner).lease(app, owner.getRequiredTestClass());
      owner.getStore(NAMESPACE).put(owner.getUniqueId(), lease);
      // A store would close the backend itself, and so stop its server.
      Supplier<MockBackend> backend = lease::backend;
      owner.getStore(Namespace.create(Wiring.class)).put(MockBackend.class, backend);
      shareDoubts(lease.backend()::doubts, owner);
      lease.backend().useClock(sharedClock(owner));
    }
    return lease;
  }

  @SuppressWarnings("deprecation") // Jupiter 5 has no computeIfAbsent.
  private static SharedClock sharedClock(ExtensionContext context) {
    return Objects.requireNonNull(context
        .getStore(Namespace.create(SharedClock.class))
        .getOrComputeIfAbsent(SharedClock.class, key -> new SharedClock(), SharedClock.class));
  }

  private static void shareDoubts(Supplier<List<BackendDoubt>> doubts, ExtensionContext context) {
    BackendDoubts shared = () -> doubts.get().stream()
        .map(doubt -> BackendDoubts.details(doubt.kind(), doubt.message()))
        .toList();
    context.getStore(Namespace.create(BackendDoubts.class)).put(BackendDoubts.class, shared);
  }

  // Jupiter 5 has no other way to fill a store atomically.
  @SuppressWarnings("deprecation")
  private static BackendPool pool(ExtensionContext context) {
    RunPool run = context
        .getRoot()
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(RunPool.class, key -> new RunPool(new BackendPool()), RunPool.class);
    return Objects.requireNonNull(run).pool();
  }

  private static Optional<MockApp> nearestAnnotation(ExtensionContext context) {
    return AnnotationSupport.findAnnotation(context.getElement(), MockApp.class)
        .or(() -> context.getParent().flatMap(MockAppExtension::nearestAnnotation));
  }

  // Jupiter before 5.13 closes only a CloseableResource; later ones want an AutoCloseable.
  @SuppressWarnings("deprecation")
  private record RunPool(BackendPool pool)
      implements AutoCloseable, ExtensionContext.Store.CloseableResource {
    @Override
    public void close() {
      pool.close();
    }
  }
}
