package io.github.opa4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.features.internal.record.Destination;
import io.github.opa4j.features.internal.record.GeneratedPages;
import io.github.opa4j.features.internal.record.Recorder;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

class RecordCommandIT {
  private static final String PERSON = """
      Given the app is open
      When I search for "Milk" in the "searchField" field
      And I select "Quantity" in the "sortSelect" field
      And I press the row "Milk" in the "invoiceList" table
      Then the "supplierCity" text shows "Leeds"
      """;

  @Test
  @Tag("thorough")
  void javaIsWrittenOnGeneratedPagesAndRuns(@TempDir Path folder) throws Exception {
    Path sources = folder.resolve("src/test/java");
    Path file = sources.resolve("shop/InvoicesIT.java");
    Call.opa("pages", "--app", Call.WALKTHROUGH, "--package", "shop.views", "--out", sources);
    Settings settings = Settings.load().with("opa.app", Call.WALKTHROUGH);
    List<TypedStep> steps = PERSON.lines().skip(1).map(TypedStep::parse).toList();

    try (LiveScenario scenario =
        new LiveScenario(Run.tryingAgain(settings), file.toUri(), List.of())) {
      Destination destination = new Destination(file, "", settings, GeneratedPages.below(folder));
      Recorder recorder = new Recorder(scenario, destination, false, line -> {});
      recorder.begin();
      steps.forEach(scenario::run);
      recorder.listen(Duration.ZERO);

      assertThat(file).content().containsIgnoringWhitespaces("""
          invoiceListView.searchField().search("Milk");
          invoiceListView.sortSelect().select("Quantity");
          invoiceListView.invoiceList().row("Milk").press();
          """);
      try (URLClassLoader classes = Compilation.of(folder.resolve("classes"), sources)) {
        Class<?> test = classes.loadClass("shop.InvoicesIT");
        scenario.begin();
        Journey journey = scenario.steps.journey();
        ReflectionSupport.invokeMethod(
            test.getDeclaredMethod("journey", Opa.class, MockBackend.class),
            ReflectionSupport.newInstance(test),
            journey.session(),
            journey.backend());
        assertThat(journey.session()).hasHash("/detail/1");
      }
    }
  }
}
