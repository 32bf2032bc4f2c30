import io.github.opa4j.backend.MockBackend;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Prints the backend's figures. Rivals take turns, so that other load hits them alike. */
public final class BackendBenchmark {
  private static final List<String> PARTS = List.of("peer", "scaling", "reset", "memory");
  private static final int WARM_UP = 5;
  private static final int ROUNDS = WARM_UP + 15;

  private BackendBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    print(
        "Java %s, %d cores, load %.1f",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    for (String part : args.length > 0 ? List.of(args) : PARTS) {
      switch (part) {
        case "peer" -> besidePeer();
        case "scaling" -> scaling();
        case "reset" -> reset();
        case "memory" -> memory();
        default -> throw new IllegalArgumentException("The parts are " + PARTS + ", not " + part);
      }
    }
  }

  private static void besidePeer() throws IOException, InterruptedException {
    Path folder = Catalog.write(100_000);
    Process node = new ProcessBuilder("node", "peer.cjs", folder.toString())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
    try (MockBackend backend = start(folder)) {
      String port = node.inputReader()
          .lines()
          .filter(line -> line.startsWith("port "))
          .findFirst()
          .orElseThrow();
      Client peer = new Client("http://127.0.0.1:" + port.substring(5) + "/odata/");
      Client ours = new Client(backend.odata().url());
      for (int round = 0; round < ROUNDS; round++) {
        if (!ours.timePage(round).equals(peer.timePage(round))) {
          throw new IllegalStateException("The servers disagree on " + Catalog.page(round));
        }
      }
      print(
          "Page from 100,000 rows: opa4j %.1f ms, fe-mockserver %.1f ms, ratio %.1f (first request: %.0f ms, %.0f ms)",
          ours.medianMillis(WARM_UP),
          peer.medianMillis(WARM_UP),
          peer.medianMillis(WARM_UP) / ours.medianMillis(WARM_UP),
          ours.firstMillis(),
          peer.firstMillis());
    } finally {
      node.destroy();
    }
  }

  private static void scaling() throws IOException, InterruptedException {
    int[] sizes = {10_000, 100_000, 1_000_000};
    List<MockBackend> backends = new ArrayList<>();
    try {
      for (int size : sizes) {
        Path folder = Catalog.write(size);
        long start = System.nanoTime();
        backends.add(start(folder));
        print("Start with %,d rows: %.0f ms", size, (System.nanoTime() - start) / 1e6);
      }
      List<Client> clients =
          backends.stream().map(backend -> new Client(backend.odata().url())).toList();
      for (int round = 0; round < ROUNDS; round++) {
        for (Client client : clients) {
          client.timePage(round);
        }
      }
      for (int i = 0; i < sizes.length; i++) {
        double millis = clients.get(i).medianMillis(WARM_UP);
        print(
            "Page from %,d rows: %.1f ms, %.0f times the smallest; n log n allows %.0f",
            sizes[i],
            millis,
            millis / clients.get(0).medianMillis(WARM_UP),
            sizes[i] * Math.log(sizes[i]) / (sizes[0] * Math.log(sizes[0])));
      }
    } finally {
      backends.forEach(MockBackend::close);
    }
  }

  private static void reset() throws IOException, InterruptedException {
    Path folder = Catalog.write(100_000);
    try (MockBackend backend = start(folder)) {
      Files.delete(folder.resolve("data/Products.json"));
      Client client = new Client(backend.odata().url());
      double[] millis = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        backend.odata().requireCsrfToken(false);
        // This would be a 404 if the last reset had not brought the row back.
        client.send("DELETE", "Products(1)", "");
        long start = System.nanoTime();
        backend.reset();
        millis[round] = (System.nanoTime() - start) / 1e6;
      }
      Arrays.sort(millis);
      print(
          "Reset of 100,000 rows after a write, with the file deleted: %.2f ms",
          millis[ROUNDS / 2]);
    }
  }

  private static void memory() throws IOException, InterruptedException {
    try (MockBackend backend = start(Catalog.write(1_000))) {
      backend.odata().requireCsrfToken(false);
      Client client = new Client(backend.odata().url());
      for (int request = 1; request <= 100_000; request++) {
        switch (request % 4) {
          case 0 -> client.send("GET", Catalog.page(request % 500), "");
          case 1 -> client.send("POST", "Products", "{\"ID\":" + (request + 1_000) + "}");
          case 2 ->
            client.send(
                "PATCH",
                "Products(" + (request % 1_000 + 1) + ")",
                "{\"Stock\":" + request % 999 + "}");
          default -> client.send("DELETE", "Products(" + (request + 998) + ")", "");
        }
        if (request % 20_000 == 0) {
          System.gc();
          print(
              "Heap after %,d requests with no reset: %.1f MB",
              request, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
        }
      }
    }
  }

  private static MockBackend start(Path folder) {
    return MockBackend.builder()
        .service("/odata/", folder.resolve("metadata.xml"))
        .start();
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
