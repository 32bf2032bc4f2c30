package io.github.opa4j.backend.internal.service;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

/** Rules in force, the latest first. */
final class Effects {
  private record Effect(
      Pattern pattern, AtomicInteger left, BiConsumer<RecordedOperation, Exchange> action) {}

  private final List<Effect> effects = new CopyOnWriteArrayList<>();

  void add(Pattern pattern, int times, BiConsumer<RecordedOperation, Exchange> action) {
    effects.add(0, new Effect(pattern, new AtomicInteger(times), action));
  }

  /** Applies each rule that matches, until one throws. */
  void apply(RecordedOperation operation, Exchange exchange) {
    for (Effect effect : effects) {
      if (effect.pattern.matches(operation)
          && effect.left.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
        effect.action.accept(operation, exchange);
      }
    }
  }
}
