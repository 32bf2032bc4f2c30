package example.models;

import static io.github.opa4j.Selectors.property;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;

/** The page starts a MockServer for the service's external URL. */
@OpaTest
@MockApp("webapp")
class InPageMockIT {

  @Test
  void aMockServerInThePageKeepsAnswering(Opa opa, MockBackend backend) {
    opa.open(backend.url("test/mockServer.html"));
    assertThat(opa.find(property("title", "Only in the page"))).isVisible();
    backend.odata("v2").verify(0, read("Books"));
  }

  @Test
  @MockApp(value = "webapp", inPageMock = false)
  void unlessItIsSwitchedOff(Opa opa, MockBackend backend) {
    opa.open(backend.url("test/mockServer.html"));
    assertThat(opa.find(property("title", "Emma"))).isVisible();
    backend.odata("v2").verify(1, read("Books"));
  }
}
