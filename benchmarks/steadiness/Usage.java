package steadiness;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the JVM and its browsers hold, every hundred scenarios. It reads Linux's /proc. */
final class Usage {
  private static final int EVERY = 100;
  private static final List<String> ROWS = new ArrayList<>();
  private static int scenarios;

  private Usage() {}

  static synchronized void countScenario() {
    if (++scenarios % EVERY != 0) {
      return;
    }
    System.gc();
    ROWS.add("| %d | %d | %d | %d | %d | %d |"
        .formatted(
            scenarios,
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
            megabytesOf(ProcessHandle.current()),
            ManagementFactory.getThreadMXBean().getThreadCount(),
            Objects.requireNonNull(new File("/proc/self/fd").list()).length,
            ProcessHandle.current().descendants().mapToLong(Usage::megabytesOf).sum()));
    System.out.println(ROWS.get(ROWS.size() - 1));
  }

  static synchronized String table() {
    return "| Scenarios | Heap MB | JVM MB | Threads | Open files | Browsers MB |\n"
        + String.join("\n", ROWS);
  }

  /** Proportional memory, which counts a shared page once. */
  private static long megabytesOf(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
              .filter(line -> line.startsWith("Pss:"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum()
          >> 10;
    } catch (IOException hasEnded) {
      return 0;
    }
  }
}
