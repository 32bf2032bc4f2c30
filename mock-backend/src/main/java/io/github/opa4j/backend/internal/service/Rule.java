package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.Hold;
import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataMessage;
import io.github.opa4j.backend.OperationRule;
import java.time.Duration;

/** An {@link OperationRule} that is not yet in force. */
record Rule(Session session, Pattern pattern, int limit) implements OperationRule {

  static Duration checked(Duration delay) {
    if (delay.isNegative()) {
      throw new IllegalArgumentException("A delay cannot be negative: " + delay.toMillis() + " ms");
    }
    return delay;
  }

  @Override
  public OperationRule times(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("A rule applies at least once, not " + count + " times");
    }
    return new Rule(session, pattern, count);
  }

  @Override
  public void delay(Duration delay) {
    checked(delay);
    session
        .waits()
        .add("delay", pattern, limit, (operation, exchange) -> session.pause(exchange, delay));
  }

  @Override
  public Hold hold() {
    Gate gate = session.newGate(pattern);
    session.waits().add("hold", pattern, limit, gate::pass);
    return gate;
  }

  @Override
  public void fail(int status, String message) {
    fail(status, ODataMessage.error(message));
  }

  @Override
  public void fail(int status, ODataMessage message, ODataMessage... details) {
    ODataException error = new ODataException(status, message, details);
    session.failures().add("fault", pattern, limit, (operation, exchange) -> {
      throw error;
    });
  }

  @Override
  public void dropConnection() {
    session.failures().add("fault", pattern, limit, (operation, exchange) -> {
      throw new Session.Dropped();
    });
  }
}
