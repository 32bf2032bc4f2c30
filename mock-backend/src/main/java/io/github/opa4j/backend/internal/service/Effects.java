package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.BackendDoubt;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Rules in force, the latest first. */
final class Effects {
  private record Effect(
      String word,
      Pattern pattern,
      AtomicInteger left,
      AtomicBoolean met,
      BiConsumer<RecordedOperation, Exchange> action) {}

  private final List<Effect> effects = new CopyOnWriteArrayList<>();

  /** Adds a rule, with the word that messages call it by. */
  void add(
      String word, Pattern pattern, int times, BiConsumer<RecordedOperation, Exchange> action) {
    effects.add(
        0, new Effect(word, pattern, new AtomicInteger(times), new AtomicBoolean(), action));
  }

  /** Applies each rule that matches, until one throws. Those that it overrules count as met. */
  void apply(RecordedOperation operation, Exchange exchange) {
    List<Effect> matching =
        effects.stream().filter(effect -> effect.pattern.matches(operation)).toList();
    matching.forEach(effect -> effect.met.set(true));
    for (Effect effect : matching) {
      if (effect.left.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
        effect.action.accept(operation, exchange);
      }
    }
  }

  /** A doubt for each rule that names its operation and has met none. */
  Stream<BackendDoubt> unmet(String service) {
    return effects.stream()
        .filter(effect -> !effect.met.get() && effect.pattern.targets().get(0).kind() != null)
        .map(effect -> new BackendDoubt(
            BackendDoubt.Kind.UNMET_RULE,
            service,
            effect.pattern.targets().get(0).name(),
            "The %s for \"%s\" met no request to %s"
                .formatted(effect.word, effect.pattern, service)));
  }
}
