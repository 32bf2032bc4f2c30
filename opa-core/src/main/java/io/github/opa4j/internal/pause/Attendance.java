package io.github.opa4j.internal.pause;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** Remembers the places where a pause has waited in vain. Its lock lets one session pause at a time. */
final class Attendance {
  static final Attendance OF_JVM = new Attendance();

  private final Set<Object> deserted = Collections.newSetFromMap(new WeakHashMap<>());

  /** Takes a terminal, or the class of a kind of place. */
  synchronized boolean isDeserted(Object place) {
    return deserted.contains(place);
  }

  synchronized void noteDeserted(Object place) {
    deserted.add(place);
  }
}
