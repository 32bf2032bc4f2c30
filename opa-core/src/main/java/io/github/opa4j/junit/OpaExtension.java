package io.github.opa4j.junit;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.doubts.BackendDoubts;
import io.github.opa4j.support.tests.LibraryVersion;
import io.github.opa4j.support.tests.Wiring;
import io.github.opa4j.support.time.SharedClock;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** Leases sessions to tests and journeys, from one pool for the whole run. */
final class OpaExtension
    implements ParameterResolver, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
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

  private record Person(Opa opa, Wiring objects) {}

  private record Leased(List<Person> people) {}

  /** An annotation says that another extension gives the parameter, as for a mock. */
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return isOurs(parameter.getParameter());
  }

  private static boolean isOurs(Parameter parameter) {
    return parameter.getType() == Opa.class
        || (parameter.getAnnotations().length == 0 && Wiring.restsOnTest(parameter.getType()));
  }

  /** A new browser then starts while later extensions start theirs, such as a backend. */
  @Override
  public void beforeEach(ExtensionContext context) {
    LibraryVersion.ofJUnit(ExtensionContext.class)
        .flatMap(LibraryVersion::faultAsJUnit)
        .ifPresent(fault -> {
          throw new SetupException(fault);
        });
    ExtensionContext owner = ownerOf(context);
    if (!owner.equals(context) && !settingsBelow(owner, context).isEmpty()) {
      throw new SetupException("The tests of an @OpaJourney share a session, so "
          + context.getDisplayName() + " cannot have settings of its own.");
    }
    if (Stream.of(context.getRequiredTestMethod().getParameters()).anyMatch(OpaExtension::isOurs)) {
      person(0, owner);
    }
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    if (context.getTestMethod().isEmpty()) {
      requireJourneyMethod(type, parameter, context);
    }
    long position = Arrays.stream(parameter.getDeclaringExecutable().getParameterTypes())
        .limit(parameter.getIndex())
        .filter(type::equals)
        .count();
    return person((int) position, ownerOf(context)).objects().get(type);
  }

  private static void requireJourneyMethod(
      Class<?> type, ParameterContext parameter, ExtensionContext context) {
    if (JourneyOrder.journeyOf(context).isEmpty()) {
      throw new ParameterResolutionException("Each test has its own " + type.getSimpleName()
          + ", so it can be a parameter only of a test, @BeforeEach or @AfterEach method");
    }
    if (parameter.getDeclaringExecutable() instanceof Constructor) {
      throw new ParameterResolutionException("A journey starts after its constructor. Take "
          + type.getSimpleName() + " in a @BeforeAll method");
    }
  }

  private static ExtensionContext ownerOf(ExtensionContext context) {
    return JourneyOrder.journeyOf(context).orElse(context);
  }

  /** A store also gives what its parents hold, so each owner has a key of its own. */
  @SuppressWarnings("deprecation") // Jupiter 5 has no computeIfAbsent.
  private static Person person(int position, ExtensionContext owner) {
    Leased leased = owner
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(
            owner.getUniqueId(), key -> new Leased(new ArrayList<>()), Leased.class);
    List<Person> people = Objects.requireNonNull(leased).people();
    while (people.size() <= position) {
      SharedPool pool = owner
          .getRoot()
          .getStore(NAMESPACE)
          .getOrComputeIfAbsent(
              SharedPool.class, key -> new SharedPool(new BrowserPool()), SharedPool.class);
      Opa opa = Objects.requireNonNull(pool).browsers().newSession(settingsOf(owner));
      if (people.isEmpty()) {
        opa.watchForDoubts(() -> doubtsOfBackend(owner));
        sharedClock(owner).follow(opa.clock());
      }
      people.add(
          new Person(opa, new Wiring(type -> type == Opa.class ? opa : backendOf(owner, type))));
    }
    return people.get(position);
  }

  private static Object backendOf(ExtensionContext owner, Class<?> type) {
    Supplier<?> backend = owner.getStore(Namespace.create(Wiring.class)).get(type, Supplier.class);
    if (backend == null) {
      throw new SetupException("A constructor takes a MockBackend, but the test has no @MockApp.");
    }
    return backend.get();
  }

  @SuppressWarnings("deprecation") // Jupiter 5 has no computeIfAbsent.
  private static SharedClock sharedClock(ExtensionContext context) {
    return Objects.requireNonNull(context
        .getStore(Namespace.create(SharedClock.class))
        .getOrComputeIfAbsent(SharedClock.class, key -> new SharedClock(), SharedClock.class));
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
    return Settings.load().withAll(settingsBelow(context.getRoot(), context));
  }

  /** Returns those of the annotations from there down to the context, the outermost first. */
  private static List<String> settingsBelow(ExtensionContext top, ExtensionContext context) {
    if (context.equals(top)) {
      return List.of();
    }
    return Stream.concat(
            settingsBelow(top, context.getParent().orElseThrow()).stream(),
            AnnotationSupport.findAnnotation(context.getElement(), OpaTest.class).stream()
                .flatMap(annotation -> Stream.of(annotation.settings())))
        .toList();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    end(context, context.getExecutionException().isPresent());
  }

  @Override
  public void afterAll(ExtensionContext context) {
    end(context, context.getExecutionException().isPresent() || JourneyOrder.hasStopped(context));
  }

  private static void end(ExtensionContext owner, boolean failed) {
    Leased leased = owner.getStore(NAMESPACE).remove(owner.getUniqueId(), Leased.class);
    if (leased != null) {
      closeAll(leased.people().stream().map(Person::opa).toList(), failed);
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
