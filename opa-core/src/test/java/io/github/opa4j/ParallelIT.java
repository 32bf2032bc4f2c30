package io.github.opa4j;

import static io.github.opa4j.Selectors.type;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class ParallelIT {
  @OpaTest
  @MockApp("../examples/walkthrough/webapp")
  static class Journeys {
    static final CyclicBarrier BOTH_OPEN = new CyclicBarrier(2);
    static final Set<Object> BROWSERS = ConcurrentHashMap.newKeySet();

    @RepeatedTest(2)
    void seesItsOwnData(RepetitionInfo run, Opa opa, MockBackend backend) throws Exception {
      String name = "Worker " + run.getCurrentRepetition();
      backend.odata().replaceRows("Invoices", List.of(Map.of("ID", 1, "Name", name)));
      opa.open(backend.appUrl());
      BROWSERS.add(opa.driver());
      BOTH_OPEN.await(2, TimeUnit.MINUTES);

      assertThat(opa.findAll(type("sap.m.ColumnListItem")).count()).isOne();
      assertThat(opa.find(type("sap.m.ObjectIdentifier"))).hasProperty("title", name);
      backend.odata().verify(1, read("Invoices"));
    }
  }

  @Test
  void eachWorkerHasItsOwnBrowserAndData() {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    String parallel = "junit.jupiter.execution.parallel.";

    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(Journeys.class))
                .configurationParameters(Map.of(
                    parallel + "enabled", "true",
                    parallel + "mode.default", "concurrent",
                    parallel + "config.strategy", "fixed",
                    parallel + "config.fixed.parallelism", "2"))
                .build(),
            listener);

    assertThat(listener.getSummary().getFailures()).extracting("exception").isEmpty();
    assertThat(listener.getSummary().getTestsSucceededCount()).isEqualTo(2);
    assertThat(Journeys.BROWSERS).hasSize(2);
  }
}
