package io.github.opa4j.backend.internal.odata;

import static io.github.opa4j.backend.internal.odata.Client.changeSet;
import static io.github.opa4j.backend.internal.odata.Client.part;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.ODataOperation;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class InterceptorTest {
  private final List<Operation> operations = new CopyOnWriteArrayList<>();
  private final List<Integer> statuses = new CopyOnWriteArrayList<>();
  private Consumer<Operation> hook = operation -> {};
  private final Client shop = new Client(Fixtures.SHOP_V2, new Interceptor() {
    @Override
    public void before(Operation operation) {
      operations.add(operation);
      hook.accept(operation);
    }

    @Override
    public void after(Operation operation, ODataResponse response) {
      statuses.add(response.status());
    }
  });

  @Test
  void seesEachOperationDecoded() {
    shop.get("$metadata");
    shop.batch(
        part("GET Orders(1)/Items?$filter=Quantity%20gt%201", ""),
        changeSet(
            part("POST Orders", "{`Total`:`1.50`,`Placed`:`/Date(0)/`}", "Content-ID: 1"),
            part("POST $1/Items", "{`Quantity`:3}")),
        changeSet(part("MERGE Orders(2)", "{`Paid`:true}"), part("POST Pay?OrderID=2", "")),
        part("GET Nothing", ""));

    assertThat(operations)
        .map(o -> o.kind() + " " + o.name() + " " + o.key() + " " + o.payload())
        .containsExactly(
            "METADATA  {} {}",
            "READ Items {} {}",
            "CREATE Orders {} {Total=1.50, Placed=1970-01-01T00:00Z}",
            "CREATE Items {} {Quantity=3}",
            "UPDATE Orders {OrderID=2} {Paid=true}",
            "CALL Pay {OrderID=2} {OrderID=2}",
            "INVALID  {} {}");
    assertThat(operations.get(1).query()).containsExactly(entry("$filter", "Quantity gt 1"));
    assertThat(statuses).containsExactly(200, 200, 201, 201, 501, 501, 404);
  }

  @Test
  void failsAWholeChangeSet() {
    hook = operation -> {
      if (operation.kind() == ODataOperation.Kind.DELETE) {
        throw new ODataException(503, "Try later");
      }
    };

    Reply reply = shop.batch(
        changeSet(part("POST Orders", "{}"), part("DELETE Orders(1)", "")),
        part("GET Orders/$count", ""));

    assertThat(reply.statuses()).containsExactly(503, 200);
    assertThat(shop.service.rows("Orders")).hasSize(3);
  }

  @Test
  void letsOtherExceptionsOut() {
    hook = operation -> {
      throw new IllegalStateException("drop");
    };

    assertThatThrownBy(() -> shop.batch(part("GET Orders", ""))).hasMessage("drop");
  }

  @Test
  void holdsAChangeSetWithoutHoldingOthersUp() throws Exception {
    CompletableFuture<Void> arrived = new CompletableFuture<>();
    CompletableFuture<Void> released = new CompletableFuture<>();
    hook = operation -> {
      if (operation.kind() == ODataOperation.Kind.DELETE) {
        arrived.complete(null);
        released.join();
      }
    };
    CompletableFuture<Reply> held = CompletableFuture.supplyAsync(
        () -> shop.batch(
            changeSet(part("POST Orders", "{`Note`:`held`}"), part("DELETE Orders(1)", ""))),
        task -> new Thread(task).start());
    arrived.get();

    shop.send("POST", "Orders", "{`Note`:`free`}").expect(201);
    assertThat(shop.get("Orders").show("OrderID")).isEqualTo("[1, 2, 3, 4]");
    released.complete(null);

    assertThat(held.get().statuses()).containsExactly(201, 204);
    assertThat(shop.get("Orders?$skip=2").show("Note")).isEqualTo("[free, held]");
  }

  @Test
  void losesNoWriteOfManyThreads() {
    IntStream.range(0, 4)
        .mapToObj(thread -> CompletableFuture.runAsync(
            () -> IntStream.range(0, 100)
                .forEach(i -> shop.send("POST", "Customers('ada')/Orders", "{}").expect(201)),
            task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(shop.service.rows("Orders"))
        .map(row -> row.get("OrderID"))
        .hasSize(403)
        .doesNotHaveDuplicates();
    assertThat(shop.get("Customers('ada')/Orders/$count").text()).isEqualTo("402");
  }
}
