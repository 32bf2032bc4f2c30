package example.models;

import static io.github.opa4j.Selectors.property;
import static io.github.opa4j.backend.OperationPattern.delete;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
    assertThatThrownBy(() -> backend.odata("v2").verify(0, read("Books")))
        .isInstanceOf(AssertionError.class)
        .hasMessage("""
            Expected 0 x read Books
            but v2 cannot tell, because a mock server in the page answers in its place. \
            Switch that off with inPageMock = false, or in a feature: Given the in-page mock is off""");
    backend.odata("v4").verify(0, delete("Books"));
  }

  @Test
  @MockApp(value = "webapp", inPageMock = false)
  void unlessItIsSwitchedOff(Opa opa, MockBackend backend) {
    opa.open(backend.url("test/mockServer.html"));
    assertThat(opa.find(property("title", "Emma"))).isVisible();
    backend.odata("v2").verify(1, read("Books"));
  }
}
