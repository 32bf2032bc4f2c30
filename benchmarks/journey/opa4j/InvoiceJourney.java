import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.Table;
import io.github.opa4j.junit.OpaTest;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** The benchmark's journey as a team would write it in JUnit. */
@OpaTest
@MockApp("app")
class InvoiceJourney {
  static IntStream journeys() {
    return IntStream.rangeClosed(1, Integer.parseInt(System.getenv("BENCH_JOURNEYS")));
  }

  @ParameterizedTest
  @MethodSource("journeys")
  void journey(int number, Opa opa, MockBackend backend) {
    int rows = Integer.parseInt(System.getenv("BENCH_ROWS"));
    Table invoices = opa.find(id("invoices")).asType(Table::new);
    time(
        () -> {
          opa.open(backend.appUrl());
          assertThat(invoices).hasRowCount(50);
        },
        () -> opa.find(id("helloDialogButton")).press(),
        () -> assertThat(opa.find(id("helloDialog"))).isVisible(),
        () -> opa.find(id("okButton")).press(),
        () -> assertThat(opa.find(id("helloDialog"))).isNotVisible(),
        () -> opa.find(id("nameInput")).enter("Ada"),
        () -> assertThat(opa.find(id("greeting"))).hasText("Hello Ada"),
        () -> opa.find(id("search")).enter("Drill"),
        () -> assertThat(invoices).hasRowCount(rows),
        () -> invoices.row("1013").press(),
        () -> assertThat(opa.find(id("title").inView("Detail"))).hasText("Invoice 1013"),
        () -> opa.find(id("page-navButton")).press(),
        () -> assertThat(invoices).hasRowCount(rows));
  }

  private static void time(Runnable... steps) {
    List<Long> millis = new ArrayList<>();
    for (Runnable step : steps) {
      long start = System.nanoTime();
      step.run();
      millis.add(Math.round((System.nanoTime() - start) / 1e6));
    }
    System.out.println("RESULT " + millis);
  }

  public static void main(String[] arguments) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(InvoiceJourney.class))
                .build(),
            listener);
    listener
        .getSummary()
        .printFailuresTo(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    System.exit(listener.getSummary().getTotalFailureCount() == 0 ? 0 : 1);
  }
}
