package io.github.opa4j.backend.internal.service;

import io.github.opa4j.backend.Hold;
import io.github.opa4j.backend.ODataOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** A {@link Hold}: requests wait here, on their own threads. */
final class Gate implements Hold {
  private final Pattern pattern;
  private final OperationLog log;
  private final Set<Exchange> heldByBackend;
  private final List<Exchange> waiting = new ArrayList<>();
  private final CompletableFuture<ODataOperation> first = new CompletableFuture<>();
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();

  Gate(Pattern pattern, OperationLog log, Set<Exchange> heldByBackend) {
    this.pattern = pattern;
    this.log = log;
    this.heldByBackend = heldByBackend;
  }

  void pass(RecordedOperation operation, Exchange exchange) {
    synchronized (this) {
      if (released.isDone()) {
        return;
      }
      waiting.add(exchange);
      exchange.setHeld(true);
      heldByBackend.add(exchange);
    }
    first.complete(operation);
    log.changed();
    released.join();
  }

  @Override
  public ODataOperation awaitOperation() {
    if (!log.await(first::isDone, log.timeout())) {
      throw log.failure("to hold 1", pattern, log.timeout());
    }
    return first.join();
  }

  /** The requests stop counting as held before this returns, so the next step waits for them. */
  @Override
  public synchronized void release() {
    for (Exchange exchange : waiting) {
      exchange.setHeld(false);
      heldByBackend.remove(exchange);
    }
    waiting.clear();
    released.complete(true);
  }
}
