package steadiness;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Correct apps under late answers and too little processor: no scenario may fail. */
final class Soak {
  private Soak() {}

  public static void main(String[] arguments) throws IOException {
    int wanted = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    addRound(0, seed);
    long rounds = (wanted - 1) / Batch.size() + 1;
    for (int round = 1; round < rounds; round++) {
      addRound(round, seed);
    }
    int rivals = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 1;
    IntStream.range(0, rivals).forEach(each -> startRival());

    List<Batch.Result> results =
        Batch.run(2 * Runtime.getRuntime().availableProcessors(), result -> {
          if (result.failed()) {
            System.out.println(result);
          }
        });

    List<Batch.Result> failed = results.stream().filter(Batch.Result::failed).toList();
    System.out.println(Usage.table());
    System.out.println(failed.size() + " of " + results.size() + " scenarios failed.");
    System.exit(failed.isEmpty() && results.size() >= wanted ? 0 : 1);
  }

  private static void addRound(int round, long seed) throws IOException {
    for (String app :
        Stream.concat(Batch.APPS.stream(), Stream.of(Batch.GALLERY)).toList()) {
      Batch.add(
          "%03d-%s".formatted(round, app),
          app,
          Batch.webappOf(app),
          Map.of(
              "seed",
              "" + (seed * 1000 + round),
              "opa.animations",
              "" + (round % 3 == 1),
              "opa.strict",
              "true"));
    }
  }

  static void startRival() {
    Thread rival = new Thread(Soak::spin);
    rival.setDaemon(true);
    rival.start();
  }

  private static void spin() {
    while (!Thread.interrupted()) {
      Thread.onSpinWait();
    }
  }
}
