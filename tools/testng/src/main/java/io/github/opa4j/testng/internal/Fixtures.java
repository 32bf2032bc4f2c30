package io.github.opa4j.testng.internal;

import io.github.opa4j.BrowserPool;
import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.pool.BackendPool;
import io.github.opa4j.backend.pool.Lease;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.doubts.BackendDoubts;
import io.github.opa4j.support.tests.Wiring;
import io.github.opa4j.support.time.SharedClock;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sessions, backend and page objects of one test or journey. Each starts when it is asked for. */
public final class Fixtures {
  private final BrowserPool browsers;
  private final BackendPool backends;
  private final Class<?> type;
  private final @Nullable Method method;
  private final Deque<Opa> sessions = new ArrayDeque<>();
  private final Wiring objects = new Wiring(given -> given == Opa.class ? opa() : backend());
  private final SharedClock clock = new SharedClock();
  private @Nullable Lease lease;

  /** A journey has no method. */
  Fixtures(BrowserPool browsers, BackendPool backends, Class<?> type, @Nullable Method method) {
    this.browsers = browsers;
    this.backends = backends;
    this.type = type;
    this.method = method;
  }

  public Opa opa() {
    if (sessions.isEmpty()) {
      Opa first = startSession();
      first.watchForDoubts(this::doubtsOfBackend);
      clock.follow(first.clock());
    }
    return sessions.getFirst();
  }

  public Opa anotherOpa() {
    Opa unused = opa();
    return startSession();
  }

  private Opa startSession() {
    List<String> settings =
        annotations(OpaTest.class).flatMap(each -> Stream.of(each.settings())).toList();
    sessions.add(browsers.newSession(Settings.load().withAll(settings)));
    return sessions.getLast();
  }

  public MockBackend backend() {
    if (lease == null) {
      MockApp app = annotations(MockApp.class)
          .reduce((outer, nearer) -> nearer)
          .orElseThrow(() -> new SetupException(
              "There is no backend, because " + type.getSimpleName() + " has no @MockApp."));
      lease = backends.lease(app, type);
      lease.backend().useClock(clock);
    }
    return lease.backend();
  }

  public Wiring objects() {
    return objects;
  }

  /** Returns the class's first. */
  private <A extends Annotation> Stream<A> annotations(Class<A> kind) {
    return Stream.of(type, method)
        .filter(Objects::nonNull)
        .map(element -> element.getAnnotation(kind))
        .filter(Objects::nonNull);
  }

  private List<Problem> doubtsOfBackend() {
    List<BackendDoubt> doubts = lease == null ? List.of() : lease.backend().doubts();
    return doubts.stream()
        .map(doubt ->
            Problem.of(BackendDoubts.KIND, BackendDoubts.details(doubt.kind(), doubt.message())))
        .toList();
  }

  void passOn() {
    if (lease != null) {
      lease.passOn();
    }
  }

  void rethrowFailedAssertion() {
    if (lease != null) {
      lease.rethrowFailedAssertion();
    }
  }

  void runLastChecks() {
    sessions.forEach(Opa::runLastChecks);
  }

  /** The first session goes back last, so that the next test gets its warm browser. */
  void close(boolean failed) {
    Opa last = sessions.pollLast();
    if (last == null) {
      if (lease != null) {
        lease.close();
      }
      return;
    }
    try {
      if (failed) {
        last.closeAfterFailure();
      } else {
        last.close();
      }
    } finally {
      close(failed);
    }
  }
}
