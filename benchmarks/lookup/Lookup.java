import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.Selectors.property;
import static io.github.opa4j.Selectors.text;

import io.github.opa4j.Opa;
import io.github.opa4j.Selector;
import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockBackend;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Times whole look-ups among 10,000 controls: the idle check and the round trip are included. */
public final class Lookup {
  private static final int ROUNDS = 21;

  private Lookup() {}

  public static void main(String[] arguments) {
    try (MockBackend backend =
            MockBackend.builder().app(Path.of("benchmarks/lookup/webapp")).start();
        Opa opa = Opa.start(Settings.load())) {
      opa.open(backend.appUrl());
      for (Selector selector : List.of(
          id("button9000"),
          property("text", "Number 9000"),
          text("Number 9000"),
          name("Number 9000"))) {
        double[] millis = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
          long start = System.nanoTime();
          opa.waitFor(selector);
          millis[round] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf("%-36s median %4.0f ms%n", selector, millis[ROUNDS / 2]);
      }
    }
  }
}
