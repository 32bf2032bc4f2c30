package io.github.opa4j.support.time;

import java.time.Instant;
import java.time.InstantSource;

/**
 * Lets a test's backend follow the clock of its session, whichever starts first. In JUnit, this class
 * is also its namespace and key in the store.
 */
public final class SharedClock implements InstantSource {
  private volatile InstantSource source = InstantSource.system();

  public void follow(InstantSource leader) {
    source = leader;
  }

  @Override
  public Instant instant() {
    return source.instant();
  }
}
