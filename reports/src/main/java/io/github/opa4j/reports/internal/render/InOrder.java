package io.github.opa4j.reports.internal.render;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds back what is to be printed about a scenario until those before it have had their turn. */
final class InOrder {
  private final Set<String> awaited;
  private final Map<String, Runnable> held = new HashMap<>();

  InOrder(List<String> places) {
    awaited = new LinkedHashSet<>(places);
  }

  /** A place that is not awaited has its turn at once. */
  void add(String place, Runnable printing) {
    if (!awaited.contains(place) || held.putIfAbsent(place, printing) != null) {
      printing.run();
    }
    while (!awaited.isEmpty() && held.containsKey(awaited.iterator().next())) {
      giveTurn();
    }
  }

  /** Stops waiting for those that have not ended. */
  void flush() {
    while (!awaited.isEmpty()) {
      giveTurn();
    }
  }

  private void giveTurn() {
    String place = awaited.iterator().next();
    awaited.remove(place);
    Runnable printing = held.remove(place);
    if (printing != null) {
      printing.run();
    }
  }
}
