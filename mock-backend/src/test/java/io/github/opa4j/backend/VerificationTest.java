package io.github.opa4j.backend;

import static io.github.opa4j.backend.OperationPattern.count;
import static io.github.opa4j.backend.OperationPattern.read;
import static io.github.opa4j.backend.OperationPattern.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class VerificationTest {
  @RegisterExtension
  static final Apps APP = new Apps();

  private MockService odata;
  private Shop shop;

  @BeforeEach
  void serve() {
    shop = new Shop(APP.serve(builder -> builder.app(Apps.SHOP).timeout(Duration.ofMillis(20))));
    odata = shop.backend().odata();
  }

  @Test
  void waitsForAnOperationToComeAndFinish() {
    MockBackend patient = APP.serve(builder -> builder.app(Apps.SHOP));
    patient.odata().on(OperationPattern.create("Products")).delay(Duration.ofMillis(100));
    var unused = new Shop(patient)
        .batch(Shop.changeSet(Shop.part("POST Products", "{\"ID\": 3, \"Price\": \"5.00\"}")));
    patient.odata().verify(1, OperationPattern.create("Products").withPayload(Map.of("Price", 5)));
    assertThat(patient.odata().rows("Products")).hasSize(3);
  }

  @Test
  void countsReadsApartFromCounts() {
    shop.get("Products/$count");
    shop.get("Products?$filter=Name eq 'Milk'");
    odata.verify(1, read("Products").withQuery("$filter", "Name eq 'Milk'"));
    odata.verify(1, read("Products"));
    odata.verify(2, read("Products").or(count("Products")));
    odata.clearOperations();
    odata.verify(0, read("Products"));
  }

  @Test
  void namesNearMisses() {
    shop.send("MERGE", "Products(2)", "{\"Name\": \"Tee\"}");
    assertThatThrownBy(() -> odata.verify(
            update("Products").withKey(1).withPayload(Map.of("Name", "Tea", "Price", 2))))
        .isInstanceOf(AssertionError.class)
        .hasMessage("""
            Expected at least 1 x update Products with key 1 with payload {"Name":"Tea","Price":2}
            but mainService got 0 within 20 ms.
            Near misses:
              MERGE Products(2) {"Name":"Tee"} -> 204
                but the key is {"ID":2}; Name is "Tee", Price is missing""");
  }

  @Test
  void failsAtOnceOnTooMany() {
    shop.get("Products");
    shop.get("Products(1)");
    assertThatThrownBy(() -> odata.verify(1, read("Products"))).hasMessage("""
        Expected 1 x read Products
        but mainService got 2.
        Matches:
          GET Products -> 200
          GET Products(1) -> 200""");
  }

  @Test
  void showsARequestThatWasRefusedForItsToken() {
    Http.send("POST", odata.url() + "Products", "{}");
    assertThatThrownBy(() -> odata.verify(1, OperationPattern.create("Products")))
        .hasMessage("""
        Expected 1 x create Products
        but mainService got 0 within 20 ms.
        Other operations:
          POST Products -> 403""");
  }

  @Test
  void suspectsAnInPageMockWhenNothingCame() {
    assertThatThrownBy(odata.on(read("Products")).hold()::awaitOperation).hasMessage("""
        Expected to hold 1 x read Products
        but mainService got 0 within 20 ms.
        It got no request at all. If a mock server inside the page answers for it, \
        switch that off with inPageMock = false.""");
  }

  @Test
  void aMisspeltNameCannotPassACheckForNone() {
    assertThatThrownBy(() -> odata.verify(0, read("Product")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("mainService has no entity set \"Product\". It has: Products, Suppliers");
    odata.verify(0, update("Products").withPayload(Map.of("Name", "Tea")));
    assertThatThrownBy(() -> odata.verify(0, update("Products").withPayload(Map.of("Nmae", "Tea"))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("No payload for Products has \"Nmae\". It may have: ID, Name");
  }
}
