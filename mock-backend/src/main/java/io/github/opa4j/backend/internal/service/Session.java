package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.BackendDoubt;
import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.backend.internal.odata.Interceptor;
import io.github.opa4j.backend.internal.odata.ODataRequest;
import io.github.opa4j.backend.internal.odata.ODataResponse;
import io.github.opa4j.backend.internal.odata.ODataService;
import io.github.opa4j.backend.internal.odata.Operation;
import io.github.opa4j.backend.internal.odata.ServiceDefinition;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.value.Percent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A service's state from one reset to the next. A request stays with the session that it began in,
 * so a late one cannot reach the next test's data.
 */
final class Session implements Interceptor {

  /** Carries the wish to drop the connection out of the engine. */
  static final class Dropped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final String name;
  private final Traffic traffic;
  private final ODataService engine;
  private final OperationLog log;
  private final Doubts doubts;
  private final InPageMock inPageMock = new InPageMock();
  private final Effects waits = new Effects();
  private final Effects failures = new Effects();
  private final List<Gate> gates = new CopyOnWriteArrayList<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Map<Thread, Exchange> running = new ConcurrentHashMap<>();
  private volatile boolean reached;
  private volatile boolean reliedOn;

  Session(String name, ServiceDefinition definition, Traffic traffic) {
    this.name = name;
    this.traffic = traffic;
    doubts = new Doubts(name);
    log = new OperationLog(name, traffic.timeout());
    engine = new ODataService(definition, this, traffic.csrfToken(), traffic.clock());
  }

  /** The answer; empty if the connection is to be dropped. */
  Optional<ODataResponse> handle(String outerUrl, ODataRequest request) {
    if (isLook(request.method(), request.headers())) {
      return Optional.of(engine.handle(request));
    }
    Exchange exchange = new Exchange(outerUrl, traffic.nextRequestNumber());
    running.put(Thread.currentThread(), exchange);
    reached = true;
    try {
      pause(exchange, traffic.delay());
      ODataResponse response = engine.handle(request);
      if (exchange.entries().isEmpty() && response.status() >= 400) {
        finish(
            log.begin(exchange, RecordedOperation.begun(name, refused(request), exchange)),
            response);
      }
      return Optional.of(response);
    } catch (Dropped e) {
      return Optional.empty();
    } finally {
      running.remove(Thread.currentThread());
      exchange.entries().stream()
          .filter(entry -> !entry.isFinished())
          .forEach(entry -> finish(entry, null));
      exchange.entries().clear();
    }
  }

  @Override
  public void before(Operation request) {
    if (!running.containsKey(Thread.currentThread())) {
      return;
    }
    Exchange exchange = exchange();
    RecordedOperation operation = RecordedOperation.begun(name, request, exchange);
    log.begin(exchange, operation);
    exchange.setFaulted(true);
    watched(request.name(), "A rule's condition", () -> {
      waits.apply(operation, exchange);
      if (hasEnded()) {
        throw new ODataException(503, "The backend was reset while this request was waiting");
      }
      failures.apply(operation, exchange);
      return null;
    });
    exchange.setFaulted(false);
  }

  /** Runs code of the test, whose failures must not end as a status that nobody looks at. */
  @Nullable
  Object watched(String subject, String culprit, Supplier<@Nullable Object> code) {
    try {
      return code.get();
    } catch (ODataException | Dropped e) {
      throw e;
    } catch (AssertionError e) {
      if (!hasEnded()) {
        traffic.failedAssertions().add(e);
      }
      throw Errors.thrownBy(culprit, e);
    } catch (RuntimeException e) {
      doubts.crashed(subject, culprit, e);
      throw Errors.thrownBy(culprit, e);
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A batch may hold equal operations.
  public void after(Operation request, ODataResponse response) {
    if (!running.containsKey(Thread.currentThread())) {
      return;
    }
    if (!exchange().isFaulted()) {
      doubts.answered(request, response);
    }
    exchange().entries().stream()
        .filter(entry -> entry.operation().request() == request)
        .forEach(entry -> finish(entry, response));
  }

  /** Waits until the request is this old, or the session ends. */
  void pause(Exchange exchange, Duration age) {
    try {
      boolean unused = ended.await(age.toNanos() - exchange.elapsedNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  Gate newGate(Pattern pattern) {
    Gate gate = new Gate(pattern, log, traffic.held());
    gates.add(gate);
    return gate;
  }

  void end() {
    ended.countDown();
    gates.forEach(Gate::release);
  }

  /** Notes that the test counts on the app talking to this service. */
  Session reliedOn() {
    reliedOn = true;
    return this;
  }

  /** Whether a mock server in the page has taken every request. */
  boolean isBypassed() {
    return !reached && inPageMock.tookAny();
  }

  Stream<BackendDoubt> allDoubts() {
    if (reliedOn && isBypassed()) {
      return Stream.of(new BackendDoubt(
          BackendDoubt.Kind.BYPASSED,
          name,
          "",
          name + " got no request, because a mock server in the page answers in its place."));
    }
    return Stream.of(doubts.list().stream(), waits.unmet(name), failures.unmet(name))
        .flatMap(some -> some);
  }

  Doubts doubts() {
    return doubts;
  }

  InPageMock inPageMock() {
    return inPageMock;
  }

  ODataService engine() {
    return engine;
  }

  OperationLog log() {
    return log;
  }

  Effects waits() {
    return waits;
  }

  Effects failures() {
    return failures;
  }

  /** A check that reads a table's unloaded rows is not the app, so no rule, log or listener sees it. */
  private static boolean isLook(String method, Map<String, String> headers) {
    return method.equals("GET")
        && headers.entrySet().stream()
            .anyMatch(header -> header.getKey().equalsIgnoreCase("Accept")
                && header.getValue().contains("application/x.opa4j-look"));
  }

  private Exchange exchange() {
    return Objects.requireNonNull(running.get(Thread.currentThread()));
  }

  private boolean hasEnded() {
    return ended.getCount() == 0;
  }

  private void finish(OperationLog.Entry entry, @Nullable ODataResponse response) {
    RecordedOperation operation = entry.operation().finished(response);
    // Listeners come first: a verification that has passed means that they were told.
    if (!hasEnded()) {
      traffic.publish(operation);
    }
    log.finish(entry, operation);
  }

  /** A request that the engine turned away whole, for its CSRF token or its syntax. */
  private static Operation refused(ODataRequest request) {
    String url = Percent.decode(request.url()).replaceFirst("^/", "");
    return new Operation(
        ODataOperation.Kind.INVALID,
        "",
        Map.of(),
        request.method(),
        url,
        Map.of(),
        request.headers(),
        Map.of(),
        false);
  }
}
