package io.github.opa4j;

import io.github.opa4j.internal.events.SessionListener;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** The listeners of one session, kept from disturbing it. */
final class Listeners {
  private final List<SessionListener> listeners;
  private boolean telling;

  Listeners(List<SessionListener> listeners) {
    this.listeners = listeners;
  }

  static Listeners load() {
    return new Listeners(
        ServiceLoader.load(SessionListener.class, Listeners.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList());
  }

  boolean isEmpty() {
    return listeners.isEmpty();
  }

  /** Returns whether the running step is a listener's own. */
  boolean isTelling() {
    return telling;
  }

  void tell(Consumer<SessionListener> event) {
    if (telling) {
      return;
    }
    telling = true;
    for (SessionListener listener : listeners) {
      try {
        event.accept(listener);
      } catch (RuntimeException | AssertionError e) {
        System.getLogger(Listeners.class.getName())
            .log(System.Logger.Level.WARNING, listener.getClass().getName() + " failed", e);
      }
    }
    telling = false;
  }
}
