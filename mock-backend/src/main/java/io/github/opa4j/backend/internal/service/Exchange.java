package io.github.opa4j.backend.internal.service;

import java.util.ArrayList;
import java.util.List;

/** One HTTP request on its way through a service. Only its own thread changes it. */
final class Exchange {
  private final String url;
  private final long number;
  private final long startNanos = System.nanoTime();
  private final List<OperationLog.Entry> entries = new ArrayList<>();
  private volatile boolean held;
  private boolean faulted;

  Exchange(String url, long number) {
    this.url = url;
    this.number = number;
  }

  /** Path and query, as the browser sent them. */
  String url() {
    return url;
  }

  long number() {
    return number;
  }

  long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }

  /** Its operations so far. */
  List<OperationLog.Entry> entries() {
    return entries;
  }

  boolean isHeld() {
    return held;
  }

  void setHeld(boolean held) {
    this.held = held;
  }

  /** Whether the test has arranged that the operations which are running fail. */
  boolean isFaulted() {
    return faulted;
  }

  void setFaulted(boolean faulted) {
    this.faulted = faulted;
  }
}
