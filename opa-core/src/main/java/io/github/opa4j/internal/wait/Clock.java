package io.github.opa4j.internal.wait;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The time that deadlines go by. */
public interface Clock {
  Clock SYSTEM = new Clock() {
    @Override
    public long nanos() {
      return System.nanoTime();
    }

    @Override
    public void pause(Duration time) {
      LockSupport.parkNanos(time.toNanos());
    }
  };

  long nanos();

  void pause(Duration time);
}
