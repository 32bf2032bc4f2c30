package io.github.opa4j.features.launch;

import io.cucumber.core.eventbus.EventBus;
import io.cucumber.messages.types.Envelope;
import io.cucumber.plugin.event.EventHandler;
import java.time.Instant;
import java.util.UUID;

/**
 * A bus on which nobody can subscribe to messages. Cucumber would, and keep those of every step to
 * the end, only to work out an exit status.
 */
record WithoutMessages(EventBus bus) implements EventBus {
  @Override
  public <T> void registerHandlerFor(Class<T> type, EventHandler<T> handler) {
    if (type != Envelope.class) {
      bus.registerHandlerFor(type, handler);
    }
  }

  @Override
  public <T> void removeHandlerFor(Class<T> type, EventHandler<T> handler) {
    bus.removeHandlerFor(type, handler);
  }

  @Override
  public Instant getInstant() {
    return bus.getInstant();
  }

  @Override
  public UUID generateId() {
    return bus.generateId();
  }

  @Override
  public <T> void send(T event) {
    bus.send(event);
  }

  @Override
  public <T> void sendAll(Iterable<T> events) {
    bus.sendAll(events);
  }
}
