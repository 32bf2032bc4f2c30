import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Times whole JVMs that run the suite without and with opa-reports, in pairs of alternating order. */
class Overhead {
  public static void main(String[] arguments) throws Exception {
    double[] percents = new double[Integer.parseInt(arguments[2])];
    for (int pair = 0; pair < percents.length; pair++) {
      double[] seconds = new double[2];
      for (int turn = 0; turn < 2; turn++) {
        int side = (pair + turn) % 2;
        seconds[side] = time(arguments[side]);
      }
      percents[pair] = 100 * (seconds[1] / seconds[0] - 1);
      System.out.printf(
          "without %.2f s, with %.2f s: %+.1f%% (load %.1f)%n",
          seconds[0],
          seconds[1],
          percents[pair],
          ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }
    Arrays.sort(percents);
    System.out.printf(
        "median %+.1f%%%n",
        (percents[percents.length / 2] + percents[(percents.length - 1) / 2]) / 2);
  }

  private static double time(String classPath) throws Exception {
    long start = System.nanoTime();
    Process suite = new ProcessBuilder(
            "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath, "Suite")
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
    if (suite.waitFor() != 0) {
      throw new IllegalStateException("The suite has failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
