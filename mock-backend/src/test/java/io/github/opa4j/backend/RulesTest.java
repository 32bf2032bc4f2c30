package io.github.opa4j.backend;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static io.github.opa4j.backend.OperationPattern.call;
import static io.github.opa4j.backend.OperationPattern.delete;
import static io.github.opa4j.backend.OperationPattern.metadata;
import static io.github.opa4j.backend.OperationPattern.read;
import static io.github.opa4j.backend.OperationPattern.update;
import static io.github.opa4j.backend.Shop.changeSet;
import static io.github.opa4j.backend.Shop.part;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@MockApp("apps/shop")
class RulesTest {
  private MockBackend backend;
  private MockService odata;
  private Shop shop;

  @BeforeEach
  void connect(MockBackend leased) {
    backend = leased;
    odata = backend.odata();
    shop = new Shop(backend);
  }

  @Test
  void failsOnePartOfABatchSoManyTimes() {
    odata.on(read("Products")).times(2).fail(503, "Come back later");
    assertThat(shop.batch(part("GET Suppliers", ""), part("GET Products", ""))
            .join()
            .body())
        .containsSubsequence("HTTP/1.1 200", "HTTP/1.1 503", "Come back later");
    assertThat(shop.get("Products").statusCode()).isEqualTo(503);
    assertThat(shop.get("Products").statusCode()).isEqualTo(200);
  }

  @Test
  void aFailedChangeUndoesItsChangeSet() {
    odata.on(delete("Products").withKey(2)).fail(409, "Still on order");
    assertThat(shop.batch(changeSet(part("DELETE Products(1)", ""), part("DELETE Products(2)", "")))
            .join()
            .body())
        .contains("HTTP/1.1 409");
    assertThat(odata.rows("Products")).hasSize(2);
  }

  @Test
  void theLaterFailureWins() {
    odata.on(metadata()).fail(500, "Down");
    odata.on(metadata()).times(1).fail(401, "Log in");
    assertThat(shop.get("$metadata").statusCode()).isEqualTo(401);
    assertThat(shop.get("$metadata").statusCode()).isEqualTo(500);
  }

  @Test
  void dropsTheConnection() {
    odata.on(OperationPattern.create("Products")).dropConnection();
    assertThatThrownBy(() -> shop.send("POST", "Products", "{\"ID\": 3}"))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(odata.rows("Products")).hasSize(2);
    assertThat(odata.operations(OperationPattern.create("Products")).get(0).status())
        .isEmpty();
  }

  @Test
  void holdsAnOperationAndListsItsOuterRequest() {
    Hold hold = odata.on(update("Products")).hold();
    var answer = shop.batch(changeSet(part("MERGE Products(1)", "{\"Name\": \"Tea\"}")));

    assertThat(hold.awaitOperation().payload()).containsEntry("Name", "Tea");
    odata.verify(1, update("Products"));
    assertThat(held()).isEqualTo("[\"/sap/opu/odata/sap/SHOP/$batch?sap-client=1\"]");
    assertThat(shop.get("Products(1)").body()).contains("Milk");
    assertThat(answer).isNotDone();

    hold.release();
    assertThat(held()).isEqualTo("[]");
    odata.verify(1, update("Products"));
    assertThat(odata.rows("Products").get(0)).containsEntry("Name", "Tea");
    assertThat(answer.join().body()).contains("HTTP/1.1 204");
  }

  @Test
  void aRequestThatWaitsAtAResetNeverReachesTheNewData() {
    Hold hold = odata.on(delete("Products")).hold();
    var answer = shop.batch(changeSet(part("DELETE Products(1)", "")));
    hold.awaitOperation();
    backend.reset();

    assertThat(answer.join().body()).contains("HTTP/1.1 503");
    assertThat(odata.rows("Products")).hasSize(2);
    odata.verify(0, delete("Products"));
    assertThat(held()).isEqualTo("[]");
  }

  @Test
  void theListOfHeldRequestsIsOutOfTheReachOfStubsAndTheJournal() {
    backend.wireMock().stubFor(any(anyUrl()).willReturn(ok("stub")));
    var response = Http.get(backend.url("__opa4j/held"));
    assertThat(response.body()).isEqualTo("[]");
    assertThat(Http.header(response, "Cache-Control")).isEqualTo("no-store");
    assertThat(Http.header(response, "Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(backend.wireMock().getAllServeEvents()).isEmpty();
    assertThat(shop.get("Products").body()).isEqualTo("stub");
  }

  @Test
  void delaysAnOperationOrTheWholeBackend() {
    Duration delay = Duration.ofMillis(150);
    odata.on(read("Suppliers")).delay(delay);
    assertThat(time(() -> shop.get("Suppliers"))).isGreaterThanOrEqualTo(delay);

    backend.wireMock().stubFor(get("/api").willReturn(ok()));
    backend.delay(delay);
    assertThat(time(() -> Http.get(backend.url("api")))).isGreaterThanOrEqualTo(delay);
    shop.get("Products");
    assertThat(odata.operations(read("Products")).get(0).duration()).isGreaterThanOrEqualTo(delay);
  }

  @Test
  void tellsListenersOfEachPartOfABatch() {
    List<ODataOperation> seen = new CopyOnWriteArrayList<>();
    backend.addTrafficListener(seen::add);
    shop.batch(part("GET Products/$count", ""), changeSet(part("POST Products", "{\"ID\": 3}")))
        .join();

    assertThat(seen)
        .extracting(
            ODataOperation::kind,
            each -> each.status().getAsInt(),
            each -> each.batch().isPresent())
        .containsExactly(
            tuple(ODataOperation.Kind.SERVICE, 200, false),
            tuple(ODataOperation.Kind.COUNT, 200, true),
            tuple(ODataOperation.Kind.CREATE, 201, true));
    assertThat(seen.get(1).batch()).isEqualTo(seen.get(2).batch());
    assertThat(seen.get(1).responseBody()).isEqualTo("2");
    assertThat(seen.get(2).payload()).containsEntry("ID", 3);
  }

  @Test
  void aResetForgetsDataRulesAndHandlers() {
    odata.addRow("Products", Map.of("ID", 3));
    odata.updateRow("Products", Map.of("ID", 1), Map.of("Name", "Tea"));
    odata.onCall("Discount", call -> 42);
    assertThat(shop.send("POST", "Discount?Percent=5", "").body()).contains("42");
    odata.verify(call("Discount").withPayload(Map.of("Percent", 5)));
    assertThat(shop.get("Products").body()).contains("Tea", "Products(3)");
    odata.on(read("Products")).fail(500, "Down");

    backend.reset();
    assertThat(shop.get("Products").body()).contains("Milk").doesNotContain("Products(3)");
    assertThat(shop.send("POST", "Discount?Percent=5", "").body()).doesNotContain("42");
  }

  private String held() {
    return Http.get(backend.url("__opa4j/held")).body();
  }

  private static Duration time(Runnable request) {
    Instant start = Instant.now();
    request.run();
    return Duration.between(start, Instant.now());
  }
}
