import static io.github.opa4j.Selectors.css;
import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.render.Reports;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.ResultWriter;
import io.github.opa4j.reports.internal.store.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/**
 * Runs 50 failing journeys and a passing one, and copies that until there are 2,000. The
 * report packs each scenario by itself, so a copy takes as much room as its original.
 */
class LargeRun {
  private static final int SCENARIOS = 2000;

  @OpaTest
  @MockApp(Suite.APP)
  static class Passing {
    @Test
    void journey(Opa opa, MockBackend backend) {
      new Suite().journey(opa, backend);
    }
  }

  /** Each fails on another page, since equal screenshots are stored once. */
  static class Failing {
    private static MockBackend backend;
    private static Opa opa;

    @BeforeAll
    static void open() {
      backend = MockBackend.builder().app(Path.of(Suite.APP)).start();
      opa = Opa.start(Settings.load());
      opa.open(backend.appUrl());
    }

    @RepeatedTest(50)
    void greets(RepetitionInfo repetition) {
      opa.find(id("nameInput")).enter("Guest " + repetition.getCurrentRepetition());
      assertThat(opa.withTimeout(Duration.ofMillis(50)).find(id("greeting"))).hasText("Hello");
    }

    @AfterAll
    static void close() {
      opa.close();
      backend.close();
    }
  }

  public static void main(String[] arguments) throws Exception {
    ReportFolder folder = new ReportFolder(Path.of(arguments[0], "large"));
    Suite.run(folder.path().toString(), Passing.class, Failing.class);
    addCopies(folder);

    long start = System.nanoTime();
    Results results = Results.read(List.of(folder));
    Reports.write(results, folder);
    Path page = folder.path().resolve(ReportFolder.HTML);
    System.out.printf(
        "%d scenarios, %d failures with %d screenshots: %.1f MB, written in %.1f s%n",
        results.scenarios().size(),
        results.failures().size(),
        results.failures().stream()
            .map(each -> each.failure().snapshot().imageFile())
            .distinct()
            .count(),
        Files.size(page) / 1e6,
        (System.nanoTime() - start) / 1e9);
    for (int time = 0; time < 3; time++) {
      System.out.printf("opened in %.2f s%n", secondsToOpen(page));
    }
    System.exit(0);
  }

  private static void addCopies(ReportFolder folder) throws Exception {
    List<Scenario> real = Results.read(List.of(folder)).scenarios();
    Scenario original =
        real.stream().filter(each -> each.status() == Status.PASSED).findFirst().orElseThrow();
    ResultWriter copies = folder.join("copies");
    for (int number = real.size(); number < SCENARIOS; number++) {
      copies.addScenario(new Scenario(
          "copy " + number,
          "Feature " + number / 20,
          "Journey " + number,
          null,
          List.of("tag" + number % 7),
          original.source(),
          original.status(),
          original.start(),
          original.millis(),
          null,
          original.steps(),
          original.sections()));
    }
    copies.end();
  }

  /** In a new browser, from the start of navigation until the first failure's screenshot shows. */
  private static double secondsToOpen(Path page) {
    try (Opa browser = Opa.start(Settings.load())) {
      browser.driver().get(page.toUri().toString());
      browser.withoutIdleWait().waitFor(css(".shot .outline.target"));
      return browser.read(Script.of("() => performance.now()")).asDecimal().doubleValue() / 1000;
    }
  }
}
