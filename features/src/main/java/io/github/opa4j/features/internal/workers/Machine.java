package io.github.opa4j.features.internal.workers;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** What a machine, or the container that the run is in, has for browsers. */
public record Machine(int cores, long megabytes) {
  private static final int MOST_WORKERS = 8;
  private static final long MEGABYTES_OF_WORKER = 750;

  /** For the JVM, Maven and the system. */
  private static final long MEGABYTES_KEPT = 1500;

  public static Machine here() {
    long bytes =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return new Machine(Runtime.getRuntime().availableProcessors(), bytes >> 20);
  }

  /** Returns how many workers it has room for. Each keeps about four thirds of a core busy. */
  public int workers() {
    int byCores = (cores * 3 + 3) / 4;
    long byMemory = (megabytes - MEGABYTES_KEPT) / MEGABYTES_OF_WORKER;
    return (int) Math.max(1, Math.min(MOST_WORKERS, Math.min(byCores, byMemory)));
  }
}
