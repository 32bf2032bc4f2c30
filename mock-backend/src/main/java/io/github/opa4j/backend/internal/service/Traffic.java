package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.ODataOperation;
import io.github.opa4j.backend.TrafficListener;
import io.github.opa4j.backend.internal.odata.CsrfToken;
import io.github.opa4j.support.time.SharedClock;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** What the services of one backend share. */
public final class Traffic {
  private final String origin;
  private final Duration timeout;
  private final List<TrafficListener> listeners = new CopyOnWriteArrayList<>();
  private final Set<Exchange> held = ConcurrentHashMap.newKeySet();
  private final AtomicLong requests = new AtomicLong();
  private final FailedAssertions failedAssertions = new FailedAssertions();
  private final CsrfToken csrfToken = new CsrfToken();
  private final SharedClock clock = new SharedClock();
  private volatile Duration delay = Duration.ZERO;

  /** For the backend at an origin, whose verifications wait until a timeout. */
  public Traffic(String origin, Duration timeout) {
    this.origin = origin;
    this.timeout = timeout;
  }

  /** Where time stamps come from. */
  public SharedClock clock() {
    return clock;
  }

  /** The delay of every request. */
  public Duration delay() {
    return delay;
  }

  /** Sets the delay of every request. */
  public void delay(Duration delay) {
    this.delay = Rule.checked(delay);
  }

  /** Path and query of each HTTP request that a test is holding. */
  public List<String> heldUrls() {
    return held.stream().map(Exchange::url).toList();
  }

  /** Tells the listener of each finished operation. */
  public void addListener(TrafficListener listener) {
    listeners.add(listener);
  }

  /** What has failed in handlers, conditions and listeners. */
  public FailedAssertions failedAssertions() {
    return failedAssertions;
  }

  /** Removes all listeners. */
  public void removeListeners() {
    listeners.clear();
  }

  CsrfToken csrfToken() {
    return csrfToken;
  }

  String origin() {
    return origin;
  }

  Duration timeout() {
    return timeout;
  }

  Set<Exchange> held() {
    return held;
  }

  long nextRequestNumber() {
    return requests.incrementAndGet();
  }

  void publish(ODataOperation operation) {
    for (TrafficListener listener : listeners) {
      try {
        listener.onOperation(operation);
      } catch (AssertionError e) {
        failedAssertions.add(e);
      } catch (RuntimeException e) {
        System.getLogger(Traffic.class.getName()).log(Level.WARNING, "A TrafficListener failed", e);
      }
    }
  }
}
