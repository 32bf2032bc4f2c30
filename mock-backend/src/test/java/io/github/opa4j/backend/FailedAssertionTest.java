package io.github.opa4j.backend;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.requestMatching;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class FailedAssertionTest {
  /** Run by the test below alone. */
  @MockApp("apps/shop")
  static class Subject {
    @Test
    void handler(MockBackend backend) {
      backend.odata().onCall("Discount", call -> fail("in the handler"));
      assertThat(new Shop(backend).send("POST", "Discount", "").statusCode()).isEqualTo(500);
    }

    @Test
    void handlerAndWhatFollows(MockBackend backend) {
      backend.odata().onCall("Discount", call -> fail("the cause"));
      assertThat(new Shop(backend).send("POST", "Discount", "").statusCode()).isEqualTo(200);
    }

    @Test
    void condition(MockBackend backend) {
      backend
          .odata()
          .on(read("Products").where("odd", operation -> fail("in the condition")))
          .fail(400, "No");
      new Shop(backend).get("Products");
    }

    @Test
    void listener(MockBackend backend) {
      backend.addTrafficListener(operation -> fail("in the listener"));
      new Shop(backend).get("Products");
    }

    @Test
    void matcher(MockBackend backend) {
      backend
          .wireMock()
          .stubFor(requestMatching(request -> fail("in the matcher")).willReturn(ok()));
      Http.send("POST", backend.url("api"), "");
    }

    @Test
    void refusal(MockBackend backend) {
      backend.odata().onCall("Discount", call -> {
        throw new ODataException(409, "Locked");
      });
      new Shop(backend).send("POST", "Discount", "");
    }
  }

  @Test
  void failsTheTestWithItsOwnMessage() {
    Map<String, String> outcomes = new TreeMap<>();

    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(Subject.class))
                .build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest()) {
                  outcomes.put(
                      test.getDisplayName().replace("(MockBackend)", ""),
                      result.getThrowable().map(Throwable::getMessage).orElse("passed"));
                }
              }
            });

    assertThat(outcomes)
        .isEqualTo(Map.of(
            "handler",
            "in the handler",
            "handlerAndWhatFollows",
            "the cause",
            "condition",
            "in the condition",
            "listener",
            "in the listener",
            "matcher",
            "in the matcher",
            "refusal",
            "passed"));
  }

  @Test
  void isThrownWhenABackendOfOnesOwnIsClosed() {
    MockBackend backend = MockBackend.builder().app(Apps.SHOP).start();
    backend.odata().onCall("Discount", call -> fail("too high"));
    new Shop(backend).send("POST", "Discount", "");

    assertThatThrownBy(backend::close).isInstanceOf(AssertionError.class).hasMessage("too high");
    assertThat(backend.wireMock().isRunning()).isFalse();
  }
}
