package io.github.opa4j.backend;

import static io.github.opa4j.backend.OperationPattern.anyOperation;
import static io.github.opa4j.backend.OperationPattern.delete;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.opa4j.backend.BackendDoubt.Kind;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@MockApp("apps/shop")
class DoubtsTest {
  @Test
  void aRuleThatNamesItsOperationAndMeetsNone(MockBackend backend) {
    MockService odata = backend.odata();
    odata.on(delete("Products").withKey(1)).fail(409, "Locked");
    odata.on(read("Suppliers")).hold();
    odata.on(anyOperation().withKey(9)).delay(Duration.ofSeconds(1));
    odata.on(read("Products")).fail(500, "Overruled");
    odata.on(read("Products")).fail(503, "Busy");

    new Shop(backend).get("Products");

    assertThat(backend.doubts())
        .containsExactly(
            new BackendDoubt(
                Kind.UNMET_RULE,
                "mainService",
                "Suppliers",
                "The hold for \"read Suppliers\" met no request to mainService"),
            new BackendDoubt(
                Kind.UNMET_RULE,
                "mainService",
                "Products",
                "The fault for \"delete Products with key 1\" met no request to mainService"));
    backend.reset();
    assertThat(backend.doubts()).isEmpty();
  }

  @Test
  void aGivenPropertyThatTheMetadataLacks(MockBackend backend) {
    backend.odata().addRow("Products", Map.of("ID", 7, "Nmae", "Tea"));
    backend.odata().addRow("Products", Map.of("ID", 8, "Nmae", "Milk"));

    assertThat(backend.doubts())
        .extracting("kind", "message")
        .containsExactly(
            tuple(
                Kind.UNKNOWN_PROPERTY,
                "A row was given for Products, but Product has no property 'Nmae'. It has: ID, Name, Price, Released, InStock"));
  }

  @Test
  void aReadThatFailsByItself(MockBackend backend) {
    new Shop(backend).get("Products(99)");
    new Shop(backend).get("Products?$filter=contains(Name,'a')");

    assertThat(backend.doubts())
        .extracting("kind", "subject", "message")
        .containsExactly(
            tuple(
                Kind.FAILED_READ,
                "Products",
                "GET Products?$filter=contains(Name,'a') got 400 from mainService, which the test had not arranged: OData V2 has no 'contains'; use substringof('text',Property)"));
  }

  @Test
  void aHandlerThatCrashes(MockBackend backend) {
    backend.odata().onCall("Discount", ODataCall::entity);

    new Shop(backend).send("POST", "Discount", "");

    assertThat(backend.doubts())
        .singleElement()
        .satisfies(
            doubt -> assertThat(doubt.message())
                .startsWith(
                    "The handler of Discount threw java.lang.IllegalStateException: Discount is not bound to one entity"));
  }

  @Test
  void noneCannotBeVerifiedOfWhatAMockInThePageMayHaveTaken(MockBackend backend) {
    String taken = backend.url("__opa4j/taken/sap/opu/odata/sap/SHOP/");
    Http.get(taken + "Suppliers");
    backend.odata().replaceRows("Products", List.of());
    assertThat(backend.doubts()).extracting("kind").containsExactly(Kind.BYPASSED);

    new Shop(backend).get("$metadata");
    assertThat(backend.doubts()).isEmpty();
    backend.odata().verify(0, read("Products"));
    assertThatThrownBy(() -> backend.odata().verify(0, read("Suppliers")))
        .hasMessageContaining("cannot tell");

    Http.get(taken + "$batch");
    assertThatThrownBy(() -> backend.odata().verify(0, read("Products")))
        .hasMessageContaining("cannot tell");
  }
}
