import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.FutureTask;

/**
 * Samples the test's thread to see how long reporting holds it up, waits for the browser included.
 * Unlike a comparison of two runs, this is not drowned by other work on the machine.
 */
class Share {
  public static void main(String[] arguments) throws Exception {
    FutureTask<Long> suite =
        new FutureTask<>(() -> Suite.run("target/reports-benchmark/share", Suite.class));
    Thread tests = new Thread(suite);
    tests.start();
    long start = System.nanoTime();
    long last = start;
    long reporting = 0;
    while (tests.isAlive()) {
      // The sampling interval.
      Thread.sleep(5);
      boolean inside = Arrays.stream(tests.getStackTrace()).anyMatch(Share::isReporting);
      long now = System.nanoTime();
      reporting += inside ? now - last : 0;
      last = now;
    }
    long rest = last - start - reporting;
    System.out.printf(
        "reporting %.2f s, the rest %.2f s: %+.1f%% (load %.1f)%n",
        reporting / 1e9,
        rest / 1e9,
        100.0 * reporting / rest,
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    System.exit(suite.get() == 0 ? 0 : 1);
  }

  /** A session looks for a step's source line only when there is a report. */
  private static boolean isReporting(StackTraceElement frame) {
    return frame.getClassName().startsWith("io.github.opa4j.reports.")
        || frame.getClassName().equals("io.github.opa4j.UserCode");
  }
}
