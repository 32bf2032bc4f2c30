import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.openqa.selenium.Keys;

/** Ten short journeys that pass. The shorter they are, the more a report's fixed costs weigh. */
@OpaTest
@MockApp(Suite.APP)
class Suite {
  static final String APP = "examples/walkthrough/webapp";

  @RepeatedTest(10)
  void journey(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
    opa.find(id("nameInput")).enter("Ada");
    assertThat(opa.find(id("greeting"))).hasText("Hello Ada");
    opa.find(id("helloDialogButton")).press();
    assertThat(opa.find(id("helloDialog"))).hasProperty("title", "Hello Ada");
    opa.find(id("helloDialogCloseButton")).press();
    opa.find(id("searchField")).type("Milk").pressKeys(Keys.ENTER);
    assertThat(opa.find(id("invoiceList"))).containsText("ACME");
    opa.goToHash("/detail/1");
    assertThat(opa.find(id("supplierName"))).isVisible();
  }

  /** Returns the number of failures. */
  static long run(String reportDir, Class<?>... classes) {
    System.setProperty("opa.reportDir", reportDir);
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (Class<?> each : classes) {
      request.selectors(selectClass(each));
    }
    SummaryGeneratingListener summary = new SummaryGeneratingListener();
    LauncherFactory.create().execute(request.build(), summary);
    return summary.getSummary().getTotalFailureCount();
  }

  public static void main(String[] arguments) {
    System.exit(run("target/reports-benchmark/overhead", Suite.class) == 0 ? 0 : 1);
  }
}
