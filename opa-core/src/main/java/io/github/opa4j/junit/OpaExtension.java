package io.github.opa4j.junit;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.doubts.BackendDoubts;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** Leases sessions to tests, from one pool for the whole run. */
final class OpaExtension implements ParameterResolver, BeforeEachCallback, AfterEachCallback {
  private static final Namespace NAMESPACE = Namespace.create(OpaExtension.class);

  /** Jupiter before 5.13 closes only its own kind of resource. */
  @SuppressWarnings("deprecation")
  private record SharedPool(BrowserPool browsers)
      implements ExtensionContext.Store.CloseableResource, AutoCloseable {
    @Override
    public void close() {
      browsers.close();
    }
  }

  private record Leased(List<Opa> sessions) {}

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Opa.class;
  }

  /** A new browser then starts while later extensions start theirs, such as a backend. */
  @Override
  public void beforeEach(ExtensionContext context) {
    if (List.of(context.getRequiredTestMethod().getParameterTypes()).contains(Opa.class)) {
      session(0, context);
    }
  }

  @Override
  public Opa resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "Each test has its own Opa, so it can be a parameter only of a test, @BeforeEach or @AfterEach method");
    }
    long position = Arrays.stream(parameter.getDeclaringExecutable().getParameterTypes())
        .limit(parameter.getIndex())
        .filter(Opa.class::equals)
        .count();
    return session((int) position, context);
  }

  @SuppressWarnings("deprecation") // Jupiter 5 has no computeIfAbsent.
  private static Opa session(int position, ExtensionContext context) {
    Leased leased = context
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(Leased.class, key -> new Leased(new ArrayList<>()), Leased.class);
    List<Opa> sessions = Objects.requireNonNull(leased).sessions();
    while (sessions.size() <= position) {
      SharedPool pool = context
          .getRoot()
          .getStore(NAMESPACE)
          .getOrComputeIfAbsent(
              SharedPool.class, key -> new SharedPool(new BrowserPool()), SharedPool.class);
      Opa opa = Objects.requireNonNull(pool).browsers().newSession(settingsOf(context));
      if (sessions.isEmpty()) {
        opa.watchForDoubts(() -> doubtsOfBackend(context));
      }
      sessions.add(opa);
    }
    return sessions.get(position);
  }

  private static List<Problem> doubtsOfBackend(ExtensionContext context) {
    BackendDoubts doubts = context
        .getStore(Namespace.create(BackendDoubts.class))
        .get(BackendDoubts.class, BackendDoubts.class);
    return doubts == null
        ? List.of()
        : doubts.list().stream()
            .map(details -> Problem.of(BackendDoubts.KIND, details))
            .toList();
  }

  private static Settings settingsOf(ExtensionContext context) {
    Settings settings = context.getParent().map(OpaExtension::settingsOf).orElseGet(Settings::load);
    for (String setting : AnnotationSupport.findAnnotation(context.getElement(), OpaTest.class)
        .map(OpaTest::settings)
        .orElse(new String[0])) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new SetupException("@OpaTest has the setting " + Words.literal(setting)
            + ", which must be written as key=value.");
      }
      settings = settings.with(parts[0].strip(), parts[1]);
    }
    return settings;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Leased leased = context.getStore(NAMESPACE).remove(Leased.class, Leased.class);
    if (leased != null) {
      closeAll(leased.sessions(), context.getExecutionException().isPresent());
    }
  }

  /** The first session goes back last, so that the next test gets its warm browser. */
  private static void closeAll(List<Opa> sessions, boolean failed) {
    if (sessions.isEmpty()) {
      return;
    }
    try {
      closeAll(sessions.subList(1, sessions.size()), failed);
    } finally {
      if (failed) {
        sessions.get(0).closeAfterFailure();
      } else {
        sessions.get(0).close();
      }
    }
  }
}
