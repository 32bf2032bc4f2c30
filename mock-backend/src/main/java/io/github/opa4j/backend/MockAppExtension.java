package io.github.opa4j.backend;

import io.github.opa4j.backend.internal.Backend;
import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import io.github.opa4j.support.app.AppLayout;
import io.github.opa4j.support.doubts.BackendDoubts;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.commons.support.AnnotationSupport;

/** Leases a backend to each test of a {@link MockApp}. */
final class MockAppExtension
    implements BeforeEachCallback,
        AfterTestExecutionCallback,
        TestExecutionExceptionHandler,
        AfterEachCallback,
        ParameterResolver {
  private static final Namespace NAMESPACE = Namespace.create(MockAppExtension.class);

  @Override
  public void beforeEach(ExtensionContext context) {
    lease(context);
  }

  /** Before the page is closed, so that it is captured as for any other failure. */
  @Override
  public void afterTestExecution(ExtensionContext context) {
    ((Backend) lease(context).backend()).rethrowFailedAssertion();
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
    Lease lease = context.getStore(NAMESPACE).remove(Lease.class, Lease.class);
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
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "Each test has its own MockBackend, so it can be a parameter of test, @BeforeEach and"
              + " @AfterEach methods only, not of "
              + parameter.getDeclaringExecutable().getName());
    }
    return lease(context).backend();
  }

  private static Lease lease(ExtensionContext context) {
    Lease lease = context.getStore(NAMESPACE).get(Lease.class, Lease.class);
    if (lease == null) {
      lease = pool(context).lease(describe(nearestAnnotation(context), context));
      context.getStore(NAMESPACE).put(Lease.class, lease);
      shareDoubts(lease.backend()::doubts, context);
    }
    return lease;
  }

  private static void shareDoubts(Supplier<List<BackendDoubt>> doubts, ExtensionContext context) {
    BackendDoubts shared = () -> doubts.get().stream()
        .map(doubt -> BackendDoubts.details(doubt.kind(), doubt.message()))
        .toList();
    context.getStore(Namespace.create(BackendDoubts.class)).put(BackendDoubts.class, shared);
  }

  private static MockBackend.Builder describe(MockApp app, ExtensionContext context) {
    MockBackend.Builder builder = MockBackend.builder()
        .app(locate(app.value(), context))
        .generatedRows(app.generatedRows())
        .inPageMock(app.inPageMock());
    if (!app.devServer().isEmpty()) {
      builder.devServer(URI.create(app.devServer()));
    }
    if (!app.stubs().isEmpty()) {
      builder.stubs(locate(app.stubs(), context));
    }
    return builder;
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

  private static MockApp nearestAnnotation(ExtensionContext test) {
    for (ExtensionContext at = test; at != null; at = at.getParent().orElse(null)) {
      Optional<MockApp> found = AnnotationSupport.findAnnotation(at.getElement(), MockApp.class);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new IllegalStateException("No @MockApp on " + test.getDisplayName());
  }

  private static Path locate(String name, ExtensionContext context) {
    return AppLayout.locate(name, context.getRequiredTestClass().getClassLoader());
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
