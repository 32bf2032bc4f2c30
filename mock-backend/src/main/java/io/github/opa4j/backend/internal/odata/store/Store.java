package io.github.opa4j.backend.internal.odata.store;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The data of one running service. Writers take turns; readers never wait. */
public final class Store {
  private final ReentrantLock writing = new ReentrantLock();
  private final Snapshot seed;
  private volatile Snapshot committed;
  private @Nullable Transaction open;

  public Store(Snapshot seed) {
    this.seed = seed;
    this.committed = seed;
  }

  /** The committed data; for a thread that is writing, with its own changes. */
  public Snapshot read() {
    return writing.isHeldByCurrentThread() && open != null ? open.snapshot() : committed;
  }

  /** Commits the changes unless the work throws. Work within other work joins its transaction. */
  public <T> T write(Function<Transaction, T> work) {
    writing.lock();
    Transaction outer = open;
    try {
      Transaction transaction = new Transaction(outer == null ? committed : outer.snapshot());
      open = transaction;
      T result = work.apply(transaction);
      if (outer == null) {
        committed = transaction.snapshot();
      } else {
        outer.restore(transaction.snapshot());
      }
      return result;
    } finally {
      open = outer;
      writing.unlock();
    }
  }

  public void reset() {
    write(transaction -> {
      transaction.restore(seed);
      return seed;
    });
  }
}
